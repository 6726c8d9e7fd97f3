package org.fincase.marking;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fincase.exercise.Step;
import org.fincase.exercise.Variant;
import org.fincase.formula.Value;
import org.fincase.text.Lang;
import org.fincase.text.Quantity;

/** A variant's keys, as answers. */
public final class AnswerKey {
    private AnswerKey() {}

    /** The key as cells that {@link MarkSheet#answer} takes, rounded as asked and with its unit. None for a reflection. */
    public static List<String> cells(Variant variant, String stepId, Lang lang) {
        Step step = variant.exercise().step(stepId);
        if (step instanceof Step.Numeric numeric) {
            return Arrays.stream(variant.key(step).numbers())
                    .mapToObj(key -> new Quantity(key, numeric.unit(), numeric.decimals()).in(lang))
                    .toList();
        }
        return step instanceof Step.Reflection ? List.of() : words(variant.key(step));
    }

    /** Whether these numbers, one for each cell, are all within tolerance of this variant's key. */
    public static boolean matches(Variant variant, String stepId, double... values) {
        if (!(variant.exercise().step(stepId) instanceof Step.Numeric step)) {
            return false;
        }
        double[] key = variant.key(step).numbers();
        return key.length == values.length
                && IntStream.range(0, key.length)
                        .allMatch(at -> step.tolerance().accepts(key[at], values[at]));
    }

    /** None for an error. */
    static List<String> words(Value value) {
        return value.cells().stream()
                .filter(Value.Str.class::isInstance)
                .map(cell -> ((Value.Str) cell).value())
                .toList();
    }

    static Value valueOf(double... numbers) {
        return numbers.length == 1 ? Value.of(numbers[0]) : Value.row(numbers);
    }
}
