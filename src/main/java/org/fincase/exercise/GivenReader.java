package org.fincase.exercise;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.fincase.formula.Value;
import org.fincase.text.Text;
import org.fincase.text.Unit;

/** Reads givens and workings, and how any named value is shown. */
final class GivenReader {
    static final int MOST_CELLS = 500;
    static final int MOST_DECIMALS = 8;
    static final int MOST_RANGE = 1_000_000_000;

    private static final List<String> UNITS =
            Arrays.stream(Unit.values()).map(Unit::id).toList();

    /** Digits with marks among them are a number gone wrong, not a word. */
    private static final Pattern FIGURE = Pattern.compile("[-+−$]?\\d[\\d.,\\s]*[%đ]?");

    private GivenReader() {}

    static Given given(String name, Entry entry) {
        entry.claim(name);
        entry.shaped(Shape.GIVEN);
        Entry value = entry.get("value");
        boolean hidden = entry.get("hidden").flag(false);
        boolean percent = value.isPercent()
                || (value.isList() && value.list(MOST_CELLS).stream().anyMatch(Entry::isPercent));
        Display display = display(entry, entry.get("label").text(name), percent ? Unit.PERCENT : Unit.NUMBER);
        if (entry.get("formula").isWritten()) {
            if (value.isWritten() || entry.get("vary").isWritten()) {
                entry.get("formula").fault("exercise.read.value-and-formula");
            }
            return new Given.Derived(name, display, hidden, entry.get("formula").formula());
        }
        Value published = value(value.required());
        Entry vary = entry.get("vary");
        return new Given.Stated(name, display, hidden, published, vary.isWritten() ? vary(vary, published) : null);
    }

    static Working working(String name, Entry entry) {
        entry.claim(name);
        entry.shaped(Shape.WORKING);
        return new Working(
                name,
                display(entry, entry.get("label").text(name), Unit.NUMBER),
                entry.get("formula").formula());
    }

    static Display display(Entry entry, Text label, Unit otherwise) {
        Map<String, Text> words = new HashMap<>();
        entry.get("words").map(MOST_CELLS).forEach((value, text) -> words.put(plain(value), text.requiredText()));
        OptionalInt decimals = entry.get("decimals").whole(0, MOST_DECIMALS);
        return new Display(
                label,
                entry.get("symbol").word(),
                unit(entry, otherwise),
                decimals,
                entry.get("cells").texts(MOST_CELLS),
                words);
    }

    static Unit unit(Entry entry, Unit otherwise) {
        Entry unit = entry.get("unit");
        return unit.isWritten() ? Unit.parse(unit.oneOf(UNITS)).orElseThrow() : otherwise;
    }

    private static String plain(String written) {
        return Entry.parseNumber(written)
                .map(number -> Display.plain(Value.of(number.doubleValue())))
                .orElse(written);
    }

    private static Value value(Entry entry) {
        if (!entry.isList()) {
            return cell(entry);
        }
        List<Value> cells =
                entry.list(MOST_CELLS).stream().map(GivenReader::cell).toList();
        if (cells.isEmpty()) {
            entry.fault("exercise.read.missing");
            return Value.of(0);
        }
        return Values.named(Value.row(cells));
    }

    private static Value cell(Entry entry) {
        String word = entry.required().word();
        boolean figure = word.isEmpty()
                || entry.asNumber().isPresent()
                || FIGURE.matcher(word).matches();
        return figure ? Value.of(entry.number(0).doubleValue()) : new Value.Str(word);
    }

    private static Vary vary(Entry entry, Value published) {
        entry.shaped(Shape.VARY);
        Vary fixed = new Vary.Among(List.of(published));
        if (entry.get("among").isWritten() || entry.get("each").isWritten()) {
            if (entry.map(Integer.MAX_VALUE).size() > 1) {
                entry.fault("exercise.read.one-of", "{from, to, step}; among; each");
                return fixed;
            }
            return entry.get("among").isWritten()
                    ? among(entry.get("among"), published)
                    : each(entry.get("each"), published);
        }
        if (!(published instanceof Value.Num)) {
            entry.fault("exercise.read.range-of-other");
            return fixed;
        }
        Vary.Range range = new Vary.Range(
                entry.get("from").required().number(0),
                entry.get("to").required().number(0),
                entry.get("step").required().number(1));
        if (entry.get("from").asNumber().isEmpty() || entry.get("to").asNumber().isEmpty()) {
            return fixed;
        } else if (range.step().signum() <= 0) {
            entry.get("step").fault("exercise.read.not-positive");
        } else if (range.from().compareTo(range.to()) > 0) {
            entry.get("to").fault("exercise.read.range-backwards");
        } else if (range.count().compareTo(BigDecimal.valueOf(MOST_RANGE)) > 0) {
            entry.get("step").fault("exercise.read.range-too-fine", MOST_RANGE);
        } else if (entry.get("step").asNumber().isPresent()) {
            return range;
        }
        return fixed;
    }

    private static Vary among(Entry entry, Value published) {
        List<Value> values = new ArrayList<>();
        for (Entry one : entry.list(MOST_CELLS)) {
            Value value = value(one);
            if (Drawing.sameShape(value, published)) {
                values.add(value);
            } else {
                one.fault("exercise.read.other-shape");
            }
        }
        if (values.isEmpty()) {
            entry.fault("exercise.read.missing");
            values.add(published);
        }
        return new Vary.Among(List.copyOf(values));
    }

    private static Vary each(Entry entry, Value published) {
        List<Entry> cells = entry.list(MOST_CELLS);
        if (!(published instanceof Value.Array)
                || cells.size() != published.cells().size()) {
            entry.fault(
                    "exercise.read.each-length", cells.size(), published.cells().size());
            return new Vary.Among(List.of(published));
        }
        List<Vary> each = new ArrayList<>();
        for (Entry cell : cells) {
            each.add(
                    cell.isMap()
                            ? vary(cell, published.cells().get(each.size()))
                            : new Vary.Among(List.of(cell(cell))));
        }
        return new Vary.Each(List.copyOf(each));
    }
}
