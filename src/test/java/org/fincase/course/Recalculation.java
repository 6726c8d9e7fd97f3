package org.fincase.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import org.fincase.exercise.Exercise;
import org.fincase.exercise.Library;
import org.fincase.exercise.Step;
import org.fincase.exercise.Variant;
import org.fincase.formula.Value;

/** A variant worked a second time in plain Java, from only what its student sees. */
final class Recalculation {
    private static final int DRAWN_VARIANTS = 40;
    private static final int FOR_EVER = 3000;

    private final Variant variant;
    private final Set<String> checked = new HashSet<>();

    private Recalculation(Variant variant) {
        this.variant = variant;
    }

    /** Runs on the published figures and on drawn ones, and fails if a step whose key has a formula goes unchecked. */
    static void of(String id, Consumer<Recalculation> work) {
        Exercise exercise = Library.bundled().get(id);
        for (int number = 0; number <= DRAWN_VARIANTS; number++) {
            Recalculation sheet = new Recalculation(Variant.of(exercise, number));
            work.accept(sheet);
            assertThat(sheet.checked)
                    .containsAll(exercise.steps().stream()
                            .filter(step -> !step.keyFormulas().isEmpty())
                            .map(Step::id)
                            .toList());
        }
    }

    double given(String name) {
        return list(name)[0];
    }

    double[] list(String name) {
        Value value = variant.shown().find(name);
        assertThat(value).as("%s is shown to the student", name).isNotNull();
        return value.numbers();
    }

    /** A word, a column of words, or a hidden given that a text shows. */
    Value told(String name) {
        return variant.value(name);
    }

    /** Checks a key, and hands the expected value on to the next line of the working. */
    double key(String step, double expected) {
        return row(step, expected)[0];
    }

    double[] row(String step, double... expected) {
        double[] key = variant.value(step).numbers();
        assertThat(key).as(place(step)).hasSameSizeAs(expected);
        for (int i = 0; i < key.length; i++) {
            assertThat(key[i]).as(place(step)).isNotZero().isCloseTo(expected[i], within(Math.abs(expected[i]) * 1e-7));
        }
        checked.add(step);
        return expected;
    }

    void choice(String step, String option) {
        assertThat(variant.value(step)).as(place(step)).isEqualTo(new Value.Str(option));
        checked.add(step);
    }

    private String place(String step) {
        return step + " of variant " + variant.number();
    }

    /** The first flow is today's. */
    static double presentValue(double rate, double... flows) {
        double value = 0;
        for (int year = flows.length - 1; year >= 0; year--) {
            value = flows[year] + value / (1 + rate);
        }
        return value;
    }

    /** Adds up a growing stream term by term, so that it owes nothing to Gordon's formula. */
    static double stream(double nextFlow, double growth, double rate) {
        double value = 0;
        double term = nextFlow / (1 + rate);
        for (int year = 0; year < FOR_EVER; year++) {
            value += term;
            term *= (1 + growth) / (1 + rate);
        }
        return value;
    }

    /** By bisection, between two points at which the function has opposite signs. */
    static double root(DoubleUnaryOperator function, double from, double to) {
        boolean startsPositive = function.applyAsDouble(from) > 0;
        assertThat(function.applyAsDouble(to) > 0).isNotEqualTo(startsPositive);
        double low = from;
        double high = to;
        for (int i = 0; i < 100; i++) {
            double middle = (low + high) / 2;
            if ((function.applyAsDouble(middle) > 0) == startsPositive) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
