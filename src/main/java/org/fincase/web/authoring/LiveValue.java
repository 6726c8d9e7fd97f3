package org.fincase.web.authoring;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.fincase.exercise.Display;
import org.fincase.exercise.Variant;
import org.fincase.formula.Formula;
import org.fincase.formula.Value;
import org.fincase.text.Refusal;
import org.fincase.text.Text;
import org.fincase.text.Unit;
import org.fincase.web.parts.Say;

/** What a formula comes to, in a line. */
final class LiveValue {
    private static final int MOST_CELLS = 8;
    private static final Display PLAIN =
            new Display(Text.EMPTY, "", Unit.NUMBER, OptionalInt.empty(), List.of(), Map.of());

    private LiveValue() {}

    /** Its value or its error; empty if it does not parse, which its field says already. */
    static String of(String formula, Variant variant, String shownAs) {
        try {
            Value value = variant.evaluate(Formula.parse(formula), Map.of());
            return value.fault()
                    .map(fault -> Say.of("authoring.value-error", fault.why()))
                    .orElseGet(() -> "= "
                            + shown(value, variant.exercise().display(shownAs).orElse(PLAIN)));
        } catch (Refusal unparsed) {
            return "";
        }
    }

    /** The value of a name; empty if it has none to show. */
    static String of(String name, Variant variant) {
        Value value = variant.find(name);
        Optional<Display> display = variant.exercise().display(name);
        return value == null || value.fault().isPresent() || display.isEmpty() ? "" : shown(value, display.get());
    }

    private static String shown(Value value, Display display) {
        List<Value> cells = value.cells();
        String first = cells.stream()
                .limit(MOST_CELLS)
                .map(cell -> Say.of(display.show(cell)))
                .collect(Collectors.joining("; "));
        return cells.size() > MOST_CELLS ? Say.of("authoring.value-many", first, cells.size()) : first;
    }
}
