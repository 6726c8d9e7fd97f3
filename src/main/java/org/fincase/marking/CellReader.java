package org.fincase.marking;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.fincase.formula.Value;
import org.fincase.text.Message;
import org.fincase.text.Refusal;
import org.fincase.text.Unit;
import org.fincase.text.reading.NumberReader;
import org.fincase.text.reading.Reading;
import org.fincase.text.reading.TypedText;

/** Reads the cells of one answer, each as a number or else as a formula. It knows no key. */
final class CellReader {
    /** In characters. */
    static final int LONGEST_CELL = 2_000;

    static final Reading BLANK = NumberReader.read("", Unit.NUMBER);

    private static final Pattern CALCULATES =
            Pattern.compile("[\\w)%}] ?[-+*/^×÷·⋅:] ?[-\\w(.,{$]|[\\d)%] ?[xX] ?[\\d(]|\\w\\(|[{*^_]|\\+$");
    /** "1/14%" divides by a rate. It is not a fourteenth of a percent, unless a percent is wanted. */
    private static final Pattern OVER_A_RATE = Pattern.compile("[/:÷] ?[\\d.,]+ ?%");

    private static final Pattern HUNDRED = Pattern.compile("(?<![\\d.,])100(?![\\d%]|[.,]\\d)");
    private static final Pattern BETWEEN_CELLS = Pattern.compile("[\t;]");

    private final Unit unit;
    private final Function<String, List<Value>> names;

    /** {@code names} gives the values that a name can have, or throws a {@link Refusal}. */
    CellReader(Unit unit, Function<String, List<Value>> names) {
        this.unit = unit;
        this.names = names;
    }

    /** A reading for each of {@code size} cells. A whole row may stand in its first cell, as a formula or a paste. */
    List<Reading> read(List<String> cells, int size) {
        if (cells.stream().anyMatch(cell -> cell.length() > LONGEST_CELL)) {
            return refused(size, Message.of("marking.read.long", LONGEST_CELL));
        }
        List<String> texts = new ArrayList<>(cells.stream().map(TypedText::tidy).toList());
        while (!texts.isEmpty() && texts.get(texts.size() - 1).isEmpty()) {
            texts.remove(texts.size() - 1);
        }
        if (size > 1 && texts.size() == 1) {
            List<Reading> row = wholeRow(texts.get(0), size);
            if (!row.isEmpty()) {
                return row;
            }
        }
        if (texts.size() > size) {
            return refused(size, Message.of("marking.read.count", texts.size(), size));
        }
        List<Reading> readings = new ArrayList<>(texts.stream().map(this::cell).toList());
        readings.addAll(Collections.nCopies(size - texts.size(), BLANK));
        return readings;
    }

    /** Empty if the text stands for its own cell only. */
    private List<Reading> wholeRow(String text, int size) {
        try {
            List<Reading> row = formula(text, size);
            // Pasted negative numbers also make a sum.
            return row.isEmpty() && text.contains("\t") ? pasted(text, size) : row;
        } catch (Refusal notAFormula) {
            return pasted(text, size);
        }
    }

    private List<Reading> pasted(String text, int size) {
        List<String> parts = List.of(BETWEEN_CELLS.split(text, 0));
        if (parts.size() < 2 || text.contains("{") || (!text.contains("\t") && text.contains("="))) {
            return List.of();
        }
        return parts.size() == size
                ? parts.stream().map(part -> cell(part.strip())).toList()
                : refused(size, Message.of("marking.read.count", parts.size(), size));
    }

    private Reading cell(String text) {
        Reading number = NumberReader.read(text, unit);
        // "=(5)" is five, as in Excel, and "=5-" is an unfinished sum.
        boolean announced = (text.startsWith("=") && text.length() > 1)
                || (unit != Unit.PERCENT && OVER_A_RATE.matcher(text).find());
        if (number instanceof Reading.Values && !announced) {
            return number;
        }
        String result = TypedText.result(text);
        boolean calculates = CALCULATES.matcher(result).find();
        if (!announced && !calculates && (result.isEmpty() || !Character.isLetter(result.charAt(0)))) {
            return number;
        }
        try {
            return formula(text, 1).get(0);
        } catch (Refusal refusal) {
            boolean numberSaysMore = number instanceof Reading.Unreadable unreadable
                    ? unreadable.why().key().equals("reading.unit") || !(announced || calculates)
                    : !text.endsWith("-");
            return numberSaysMore ? number : new Reading.Unreadable(refusal.why());
        }
    }

    /** Empty if a row was wanted and the formula gives one number. */
    private List<Reading> formula(String text, int size) {
        String source = TypedText.result(text);
        List<double[]> results = TypedFormula.evaluate(source, unit, names);
        List<double[]> fitting =
                results.stream().filter(row -> row.length == size).toList();
        if (fitting.isEmpty()) {
            int length = results.get(0).length;
            return length == 1 ? List.of() : refused(size, Message.of("marking.read.count", length, size));
        }
        // Working in percent gives a fraction, unless it is then multiplied by 100, or is in points like 12 × (1 −
        // 20%).
        boolean inPercent = source.contains("%") && !HUNDRED.matcher(source).find();
        boolean mayBePoints = CALCULATES.matcher(source).find();
        List<Reading> readings = new ArrayList<>();
        for (int cell = 0; cell < size; cell++) {
            List<Double> values = new ArrayList<>();
            for (double[] row : fitting) {
                BigDecimal value = BigDecimal.valueOf(row[cell]);
                boolean fraction = inPercent && !(mayBePoints && Math.abs(row[cell]) >= 1);
                values.addAll(fraction ? List.of(value.doubleValue()) : NumberReader.bare(value, unit));
            }
            readings.add(new Reading.Values(values.stream().distinct().toList()));
        }
        return readings;
    }

    private static List<Reading> refused(int size, Message why) {
        return Collections.nCopies(size, new Reading.Unreadable(why));
    }
}
