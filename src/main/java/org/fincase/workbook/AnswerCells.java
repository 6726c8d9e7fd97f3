package org.fincase.workbook;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.fincase.exercise.Step;
import org.fincase.exercise.Variant;
import org.fincase.formula.ExcelPrinter;
import org.fincase.formula.Value;
import org.fincase.text.Accents;
import org.fincase.text.Lang;
import org.fincase.text.Numbers;
import org.fincase.text.Refusal;
import org.fincase.text.Text;
import org.fincase.text.Unit;

/** Reads a step's cells as the answer that a student would have typed. */
final class AnswerCells {
    /** Beyond the decimals asked for, so that later steps can follow on from an answer without its noise. */
    private static final int EXTRA_DECIMALS = 4;

    private static final int GROUP_OF_DIGITS = 3;
    private static final int SHOWN = 40;
    private static final Set<String> YES = Set.of("yes", "y", "co", "dung", "x", "true", "1", "✓");
    private static final Set<String> NO = Set.of("", "no", "n", "khong", "sai", "false", "0", "-");

    private record Filled(Place place, Value value, String text) {}

    private final Grid grid;
    private final Variant variant;
    private final Recalculation recalculation;

    AnswerCells(Grid grid, Variant variant, Budget budget) {
        this.grid = grid;
        this.variant = variant;
        this.recalculation = new Recalculation(grid, Map.of(), budget);
    }

    /** What the student saw: the saved value. Only a file that was saved without results is worked out. */
    Optional<Value> value(Place cell) {
        return Optional.ofNullable(grid.at(cell)).map(Grid.Entry::saved).or(() -> recalculation.value(cell));
    }

    /** Empty unless all of them are still there. Merging or widening a cell leaves its value in the first. */
    Optional<List<Place>> places(Step step) {
        int size = CellNames.answerCells(variant, step);
        List<Place> places = new ArrayList<>();
        for (int index = 0; index < size; index++) {
            grid.named(CellNames.cell(step.id(), index, size)).ifPresent(place -> places.add(place.cell(0)));
        }
        return places.size() == size ? Optional.of(places) : Optional.empty();
    }

    SheetAnswer read(Step step, Lang lang) {
        try {
            List<Filled> cells = places(step).orElseThrow(() -> Refusal.of("workbook.cell.deleted")).stream()
                    .map(this::filled)
                    .toList();
            if (cells.stream().allMatch(cell -> cell.text().isEmpty())) {
                return new SheetAnswer.Blank(step);
            }
            return new SheetAnswer.Filled(step, answer(step, cells, lang));
        } catch (Refusal refusal) {
            return new SheetAnswer.Unusable(step, refusal.why());
        }
    }

    private Filled filled(Place place) {
        if (grid.at(place) == null) {
            return new Filled(place, new Value.Str(""), "");
        }
        Value value = value(place).orElseThrow(() -> Refusal.of("workbook.cell.no-result", place.address()));
        if (value instanceof Value.Fault fault) {
            throw Refusal.of("workbook.cell.error", place.address(), fault.code());
        }
        String text = value instanceof Value.Str words
                ? words.value()
                : ExcelPrinter.of(Lang.EN).write(value);
        return new Filled(place, value, Accents.compose(text).strip());
    }

    private List<String> answer(Step step, List<Filled> cells, Lang lang) {
        if (step instanceof Step.Choice choice && choice.several()) {
            return ticked(variant.options(choice), cells);
        }
        return cells.stream()
                .map(cell -> cell.text().isEmpty() ? "" : answer(step, cell, lang))
                .toList();
    }

    private String answer(Step step, Filled cell, Lang lang) {
        if (step instanceof Step.Numeric numeric && cell.value() instanceof Value.Num number) {
            Grid.Entry entry = grid.at(cell.place());
            return figure(numeric, number.value(), entry != null && entry.percent(), lang);
        } else if (step instanceof Step.Choice choice) {
            List<Step.Option> options = variant.options(choice);
            return options.get(
                            picked(cell, options.stream().map(Step.Option::text).toList()))
                    .id();
        } else if (step instanceof Step.Sort sort) {
            return sort.groups()
                    .get(picked(
                            cell, sort.groups().stream().map(Step.Group::text).toList()))
                    .id();
        }
        return cell.text();
    }

    /** A cell's number has one meaning, so it is never written with the three decimals that could be a thousand. */
    private static String figure(Step.Numeric step, double number, boolean shownAsPercent, Lang lang) {
        boolean percent = step.unit() == Unit.PERCENT && shownAsPercent;
        int decimals = step.decimals() + EXTRA_DECIMALS + (step.unit() == Unit.PERCENT && !percent ? 2 : 0);
        BigDecimal shown = Numbers.decimal(number)
                .movePointRight(percent ? 2 : 0)
                .setScale(decimals, RoundingMode.HALF_UP)
                .stripTrailingZeros();
        String digits = shown.toPlainString() + (shown.scale() == GROUP_OF_DIGITS ? "0" : "");
        return digits.replace('.', lang.decimalMark()) + (percent ? "%" : "");
    }

    /** By its letter, or by its words in either language. */
    private int picked(Filled cell, List<Text> texts) {
        String written = Accents.fold(cell.text());
        for (int index = 0; index < texts.size(); index++) {
            if (written.replaceFirst("[.)]$", "").equalsIgnoreCase(CellNames.letter(index))) {
                return index;
            }
        }
        for (int index = 0; index < texts.size(); index++) {
            Text text = texts.get(index);
            if (Arrays.stream(Lang.values())
                    .anyMatch(
                            lang -> Accents.fold(PlainText.of(variant.fill(text).in(lang)))
                                    .equals(written))) {
                return index;
            }
        }
        throw Refusal.of(
                "workbook.cell.not-letter", cell.place().address(), shown(cell), CellNames.letter(texts.size() - 1));
    }

    private static List<String> ticked(List<Step.Option> options, List<Filled> cells) {
        List<String> ids = new ArrayList<>();
        for (int index = 0; index < cells.size(); index++) {
            Filled cell = cells.get(index);
            if (YES.contains(Accents.fold(cell.text()))) {
                ids.add(options.get(index).id());
            } else if (!NO.contains(Accents.fold(cell.text()))) {
                throw Refusal.of("workbook.cell.not-yes", cell.place().address(), shown(cell));
            }
        }
        if (ids.isEmpty()) {
            throw Refusal.of("workbook.cell.none-ticked");
        }
        return ids;
    }

    private static String shown(Filled cell) {
        return cell.text().length() > SHOWN ? cell.text().substring(0, SHOWN) + "…" : cell.text();
    }
}
