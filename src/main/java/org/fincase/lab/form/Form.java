package org.fincase.lab.form;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.fincase.lab.form.Choice.Option;
import org.fincase.tabular.Cell;
import org.fincase.tabular.DateColumn;
import org.fincase.tabular.Day;
import org.fincase.tabular.NumberColumn;
import org.fincase.text.Lang;
import org.fincase.text.Message;
import org.fincase.text.Phrase;
import org.fincase.text.Quantity;
import org.fincase.text.Refusal;
import org.fincase.text.Text;
import org.fincase.text.reading.NumberReader;

/**
 * One pass over a lab's entries, gathering its results. A field that cannot be used reads as NaN and has its fault noted,
 * so whatever does not depend on it is still worked out.
 */
public final class Form {
    /** Year 0 and a hundred more. */
    public static final int MAX_LIST = 101;

    private static final Pattern FIRM_BREAK = Pattern.compile("\\r\\n|[\\t\\n\\r;]|, ");
    private static final Pattern SPACES = Pattern.compile("(?<=[\\d)]) +(?=[-−(\\d])");

    private final Entries entries;
    private final Lang lang;
    private final Map<String, List<Block>> parts = new LinkedHashMap<>();
    private final Map<String, Message> faults = new HashMap<>();
    private final Map<String, Choice> choices = new HashMap<>();
    private final Map<String, Outcome.Input> inputs = new LinkedHashMap<>();

    public Form(Entries entries, Lang lang) {
        this.entries = entries;
        this.lang = lang;
    }

    public static boolean usable(double... values) {
        return DoubleStream.of(values).allMatch(Double::isFinite);
    }

    public Lang lang() {
        return lang;
    }

    public List<Integer> rows(Rows group) {
        return entries.rows(group);
    }

    public boolean isBlank(Field field) {
        return text(field).isEmpty();
    }

    public String text(Field field) {
        return entries.text(field, lang).strip();
    }

    public boolean isOn(Field field) {
        boolean on = Boolean.parseBoolean(text(field));
        read(field, Message.of(on ? "lab.yes" : "lab.no"));
        return on;
    }

    public String name(Field field, String ifBlank) {
        String name = isBlank(field) ? ifBlank : text(field);
        if (name.length() > field.kind().longest()) {
            fault(field, Message.of("lab.fault.long", field.kind().longest()));
        }
        read(field, Text.of(name));
        return name;
    }

    public double number(Field field) {
        try {
            double value = parse(field, whole(field), lang);
            read(field, Quantity.of(value, field.unit()));
            return value;
        } catch (Refusal refusal) {
            fault(field, refusal.why());
            return Double.NaN;
        }
    }

    public double number(Field field, double ifBlank) {
        return isBlank(field) ? ifBlank : number(field);
    }

    /** Empty if the field is blank or at fault. All its numbers are read by one habit; an empty cell or a dash is 0. */
    public List<Double> list(Field field) {
        if (isBlank(field)) {
            return List.of();
        }
        List<Double> values = new ArrayList<>();
        try {
            String text = whole(field).replaceFirst(";$", "").replaceAll("[;,] *\\r?\\n", "\n");
            Pattern breaks = FIRM_BREAK.matcher(text).find() ? FIRM_BREAK : SPACES;
            List<Cell> cells = breaks.splitAsStream(text)
                    .map(item -> Cell.of(item.strip()))
                    .toList();
            if (cells.size() > MAX_LIST) {
                throw Refusal.of("lab.fault.long-list", MAX_LIST);
            }
            Lang habit = NumberColumn.habit(cells).orElse(lang);
            for (Cell cell : cells) {
                values.add(item(field, cell, values.size() + 1, habit));
            }
        } catch (Refusal refusal) {
            fault(field, refusal.why());
            return List.of();
        }
        inputs.put(
                field.id(),
                new Outcome.Input(
                        field.label(),
                        values.stream()
                                .<Phrase>map(value -> Quantity.of(value, field.unit()))
                                .toList()));
        return values;
    }

    /** Empty if the field is blank or at fault. The day comes before the month in both languages. */
    public Optional<LocalDate> date(Field field) {
        Optional<LocalDate> date = DateColumn.parse(text(field), DateColumn.Order.DAY_FIRST);
        date.ifPresent(day -> read(field, new Day(day)));
        if (date.isEmpty() && !isBlank(field)) {
            fault(field, Message.of("lab.fault.date"));
        }
        return date;
    }

    /** Offers the options, and returns the id of the one entered; {@code otherwise} if that is not among them. */
    public String choose(Field field, List<Option> options, String otherwise) {
        String entered = text(field);
        String chosen = options.stream().anyMatch(option -> option.id().equals(entered)) ? entered : otherwise;
        choices.put(field.id(), new Choice(options, chosen));
        options.stream().filter(option -> option.id().equals(chosen)).forEach(option -> read(field, option.label()));
        return chosen;
    }

    /** A field shows its first fault. */
    public void fault(Field field, Message why) {
        faults.putIfAbsent(field.id(), why);
    }

    public boolean isAtFault(Field field) {
        return faults.containsKey(field.id());
    }

    public void report(String part, Block... blocks) {
        parts.computeIfAbsent(part, unseen -> new ArrayList<>()).addAll(List.of(blocks));
    }

    /** Says that a part waits for a field to be mended. */
    public void suspend(String part) {
        report(part, Block.Remark.note("lab.waiting"));
    }

    public Outcome outcome() {
        return new Outcome(parts, faults, choices, List.copyOf(inputs.values()));
    }

    private String whole(Field field) {
        if (text(field).length() > field.kind().longest()) {
            throw Refusal.of("lab.fault.long", field.kind().longest());
        }
        return text(field);
    }

    private static double item(Field field, Cell cell, int place, Lang habit) {
        try {
            return cell.isEmpty() || cell.text().matches("[-–—]") ? 0 : parse(field, cell.text(), habit);
        } catch (Refusal refusal) {
            throw Refusal.of("lab.fault.item", place, refusal.why());
        }
    }

    private static double parse(Field field, String text, Lang habit) {
        double value = NumberReader.readOne(text, field.unit(), habit);
        Optional<Message> objection = field.range().objection(value, field.unit());
        if (objection.isPresent()) {
            throw new Refusal(objection.get());
        }
        return value;
    }

    private void read(Field field, Phrase value) {
        inputs.put(field.id(), new Outcome.Input(field.label(), List.of(value)));
    }
}
