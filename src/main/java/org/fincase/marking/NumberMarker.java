package org.fincase.marking;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fincase.exercise.Step;
import org.fincase.exercise.Variant;
import org.fincase.formula.Formula;
import org.fincase.formula.Value;
import org.fincase.text.Message;
import org.fincase.text.Numbers;
import org.fincase.text.Phrase;
import org.fincase.text.Quantity;
import org.fincase.text.reading.Reading;
import org.jspecify.annotations.Nullable;

/** Marks one answer to a number or a row. The first verdict that applies wins, and each is worked out only if needed. */
final class NumberMarker {
    private static final double IMPRECISE_SHARE = 0.02;

    /** What one of the step's methods gives from one mix of answers and keys. */
    private record Outcome(Value values, Set<String> restsOn, boolean keyMethod) {}

    private final Variant variant;
    private final Step.Numeric step;
    private final OwnWork own;
    private final Foresight foresight;
    private final double[] key;
    private final Set<String> restsOn = new HashSet<>();
    private @Nullable List<Outcome> outcomes;
    private @Nullable Diagnosis diagnosis;

    NumberMarker(Variant variant, Step.Numeric step, OwnWork own, Foresight foresight) {
        this.variant = variant;
        this.step = step;
        this.own = own;
        this.foresight = foresight;
        this.key = variant.key(step).numbers();
    }

    /** An inclusive bound that binary noise cannot tip. */
    static boolean atMost(double value, double bound) {
        return value <= bound * (1 + 1e-11);
    }

    Mark mark(List<Reading> readings) {
        double[] values = new double[key.length];
        for (int at = 0; at < values.length; at++) {
            values[at] = readings.get(at) instanceof Reading.Values read ? meant(read, at) : Double.NaN;
        }
        List<CellMark> cells = new ArrayList<>();
        for (int at = 0; at < values.length; at++) {
            cells.add(
                    readings.get(at) instanceof Reading.Unreadable unreadable
                            ? CellMark.withoutValue(Verdict.UNREADABLE, unreadable.why())
                            : cell(values, at));
        }
        return new Mark(cells, own.inStepOrder(restsOn).stream().map(Step::id).toList());
    }

    /** The reading nearest the key, unless a large slip has carried sound work so far that only another one follows. */
    private double meant(Reading.Values read, int at) {
        double nearest = nearest(read, key[at]);
        if (read.candidates().size() == 1
                || step.tolerance().accepts(key[at], nearest)
                || outcomeOf(nearest, at) != null) {
            return nearest;
        }
        return read.candidates().stream()
                .filter(other -> outcomeOf(other, at) != null)
                .findFirst()
                .orElse(nearest);
    }

    /** Nearest in order of magnitude; for a key of zero, the smallest. */
    private static double nearest(Reading.Values read, double key) {
        Comparator<Double> byMagnitude = Comparator.comparingDouble(
                value -> key == 0 ? Math.abs(value) : Math.abs(Math.log(Math.abs(value / key))));
        return Collections.min(read.candidates(), byMagnitude.thenComparingDouble(value -> Math.abs(value - key)));
    }

    private CellMark cell(double[] values, int at) {
        double value = values[at];
        if (step.tolerance().accepts(key[at], value)) {
            return marked(Verdict.CORRECT, value, null, Message.of("marking.say.correct"));
        }
        Outcome followed = outcomeOf(value, at);
        if (followed != null && followed.restsOn().isEmpty()) {
            String how = followed.keyMethod() ? "marking.say.rounded" : "marking.say.other-method";
            return marked(Verdict.CORRECT, value, null, Message.of(how));
        }
        if (followed != null) {
            restsOn.addAll(followed.restsOn());
            Phrase say = Tutor.followsFrom(variant, own.inStepOrder(followed.restsOn()));
            return marked(Verdict.FOLLOW_THROUGH, value, null, say);
        }
        boolean near = atMost(Math.abs(value - key[at]), IMPRECISE_SHARE * Math.abs(key[at]));
        if (near && isRoundedFurther(value, key[at])) {
            return marked(Verdict.IMPRECISE, value, null, Tutor.imprecise(step));
        }
        if (diagnosis == null) {
            diagnosis = new Diagnosis(variant, step, own, foresight, values);
        }
        return diagnosis
                .of(at)
                .map(slip -> marked(Verdict.MISTAKE, value, slip.id(), slip.say()))
                .orElseGet(() -> marked(Verdict.INCORRECT, value, null, Tutor.incorrect(variant, step, own, near)));
    }

    /** What gives this value: from right answers alone if that will do, or else from the most of the student's own. */
    private @Nullable Outcome outcomeOf(double value, int at) {
        Outcome followed = null;
        for (Outcome outcome : outcomes()) {
            if (step.tolerance().accepts(outcome.values().numbers()[at], value)) {
                if (outcome.restsOn().isEmpty()) {
                    return outcome;
                }
                followed = followed == null && !isHollow(outcome, at, value) ? outcome : followed;
            }
        }
        return followed;
    }

    /** A far-off answer can shrink every later value to almost nothing, which zero or any tiny number would match. */
    private boolean isHollow(Outcome outcome, int at, double value) {
        double expected = outcome.values().numbers()[at];
        boolean near = Math.abs(value - expected) <= IMPRECISE_SHARE * Math.abs(expected);
        boolean workedOut = value != 0 && (near || value == step.tolerance().round(expected));
        return !workedOut && own.holdsFarOff(outcome.restsOn());
    }

    private List<Outcome> outcomes() {
        if (outcomes == null) {
            outcomes = new ArrayList<>();
            List<Formula> methods = new ArrayList<>(step.keyFormulas());
            methods.addAll(step.accept());
            for (int method = 0; method < methods.size(); method++) {
                Formula formula = methods.get(method);
                if (method > 0) {
                    add(outcomes, variant.evaluate(formula, Map.of()), Set.of(), false);
                }
                for (OwnWork.Mix mix : own.mixes(List.of(formula), OwnWork.MOST_MIXES)) {
                    if (!own.isKeys(mix)) {
                        add(outcomes, variant.evaluate(formula, mix.values()), mix.restsOn(), method == 0);
                    }
                }
            }
        }
        return outcomes;
    }

    private void add(List<Outcome> found, Value value, Set<String> wrongAnswers, boolean keyMethod) {
        if (value.cells().size() == key.length) {
            found.add(new Outcome(value, wrongAnswers, keyMethod));
        }
    }

    private boolean isRoundedFurther(double value, double exact) {
        double shown = exact * step.unit().shownFactor();
        double typed = Numbers.decimal(value * step.unit().shownFactor()).doubleValue();
        for (int decimals = step.decimals() - 1; Math.pow(10, -decimals) <= 2 * Math.abs(shown); decimals--) {
            if (Numbers.round(shown, decimals) == typed) {
                return true;
            }
        }
        return false;
    }

    private CellMark marked(Verdict verdict, double value, @Nullable String mistake, Phrase say) {
        return new CellMark(verdict, Value.of(value), Quantity.of(value, step.unit()), mistake, say);
    }
}
