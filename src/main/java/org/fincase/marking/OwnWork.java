package org.fincase.marking;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.fincase.exercise.Step;
import org.fincase.exercise.Variant;
import org.fincase.formula.Formula;
import org.fincase.formula.Value;

/** The values that a student may have worked from: any mix of their own earlier answers and the keys. For one answer. */
final class OwnWork {
    /** For the step being marked. Those nearest to "all my own answers" are kept. */
    static final int MOST_MIXES = 256;

    /** For each earlier step that is worked out afresh on the way. */
    private static final int MOST_MIXES_ON_THE_WAY = 32;

    private static final int PLAUSIBLE_FACTOR = 10;

    /** A key under 1, and under this many units of the last decimal asked for, is near zero, and sets no bounds. */
    private static final int NEAR_ZERO = 10;

    /** A value for each step that a formula names, and the wrong answers among or behind them. */
    record Mix(Map<String, Value> values, Set<String> restsOn, int departures) {
        private Mix and(String stepId, Source source, int departure) {
            Map<String, Value> wider = new HashMap<>(values);
            wider.put(stepId, source.value());
            return new Mix(wider, union(restsOn, source.restsOn()), departures + departure);
        }
    }

    private record Source(Value value, Set<String> restsOn) {}

    private final Variant variant;
    private final Map<String, StepState> states;
    private final Map<String, List<Source>> sources = new HashMap<>();

    OwnWork(Variant variant, Map<String, StepState> states) {
        this.variant = variant;
        this.states = states;
    }

    /** Never empty. The first takes the student's own value wherever there is one. */
    List<Mix> mixes(List<Formula> formulas, int most) {
        List<Mix> mixes = List.of(new Mix(Map.of(), Set.of(), 0));
        for (Step input : variant.exercise().stepsNamedBy(formulas)) {
            List<Source> choices = sources(input);
            List<Mix> wider = new ArrayList<>();
            for (Mix mix : mixes) {
                for (int nth = 0; nth < choices.size(); nth++) {
                    wider.add(mix.and(input.id(), choices.get(nth), nth));
                }
            }
            wider.sort(Comparator.comparingInt(Mix::departures));
            mixes = wider.subList(0, Math.min(most, wider.size()));
        }
        return mixes;
    }

    /** The student's own answers, with keys standing in for the rest. */
    Mix ownOrKeys(List<Formula> formulas) {
        Mix mix = new Mix(Map.of(), Set.of(), 0);
        for (Step input : variant.exercise().stepsNamedBy(formulas)) {
            Value key = variant.key(input);
            mix = mix.and(input.id(), own(input, key).orElse(new Source(key, Set.of())), 0);
        }
        return mix;
    }

    /** The first answer that these formulas name which is too far off to be carried. */
    Optional<Step> notCarried(List<Formula> formulas) {
        return variant.exercise().stepsNamedBy(formulas).stream()
                .filter(input ->
                        input instanceof Step.Numeric && !standing(input.id()).isEmpty())
                .filter(input -> own(input, variant.key(input)).isEmpty())
                .findFirst();
    }

    /** Whether these answers, or those that they follow from, were carried although far from their keys. */
    boolean holdsFarOff(Set<String> stepIds) {
        Set<String> reached = new HashSet<>(stepIds);
        List<Step> steps = variant.exercise().steps();
        for (int place = steps.size() - 1; place >= 0 && !stepIds.isEmpty(); place--) {
            StepState state = states.get(steps.get(place).id());
            if (state != null && reached.contains(steps.get(place).id())) {
                reached.addAll(state.restsOn());
                List<CellMark> cells = state.standing();
                double[] key = variant.key(steps.get(place)).numbers();
                for (int at = 0; at < cells.size(); at++) {
                    CellMark cell = cells.get(at);
                    if (cell.value() instanceof Value.Num
                            && !cell.verdict().earnsCredit()
                            && !isNear(cell.number(), key[at])) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    List<Step> inStepOrder(Set<String> stepIds) {
        return stepIds.isEmpty()
                ? List.of()
                : variant.exercise().steps().stream()
                        .filter(step -> stepIds.contains(step.id()))
                        .toList();
    }

    /** The student's own value, then what their earlier answers lead to, then the key. */
    private List<Source> sources(Step step) {
        List<Source> known = sources.get(step.id());
        if (known != null) {
            return known;
        }
        Value key = variant.key(step);
        boolean answered = !standing(step.id()).isEmpty();
        List<Source> derived = new ArrayList<>();
        for (Mix mix : mixes(step.keyFormulas(), MOST_MIXES_ON_THE_WAY)) {
            // Rounding alone is not worth following past a step that has an answer of its own.
            if (!mix.restsOn().isEmpty() || (!answered && !isKeys(mix))) {
                Value value = variant.key(step, mix.values());
                if (value.cells().size() == key.cells().size() && !(value instanceof Value.Fault)) {
                    derived.add(new Source(value, mix.restsOn()));
                }
            }
        }
        Map<Value, Source> distinct = new LinkedHashMap<>();
        own(step, derived.isEmpty() ? key : derived.get(0).value()).ifPresent(own -> distinct.put(own.value(), own));
        derived.forEach(source -> distinct.putIfAbsent(source.value(), source));
        distinct.put(key, new Source(key, Set.of()));
        known = List.copyOf(distinct.values());
        sources.put(step.id(), known);
        return known;
    }

    boolean isKeys(Mix mix) {
        return mix.values().entrySet().stream()
                .allMatch(one -> variant.value(one.getKey()).equals(one.getValue()));
    }

    /** Cells of a row that cannot be carried are taken from {@code rest}. */
    private Optional<Source> own(Step step, Value rest) {
        List<CellMark> cells = standing(step.id());
        if (step instanceof Step.Choice && !cells.isEmpty()) {
            CellMark chosen = cells.get(0);
            Set<String> restsOn = chosen.verdict() == Verdict.CORRECT ? Set.of() : Set.of(step.id());
            return Optional.ofNullable(chosen.value()).map(value -> new Source(value, restsOn));
        }
        if (!(step instanceof Step.Numeric numeric) || cells.isEmpty()) {
            return Optional.empty();
        }
        double[] key = variant.key(step).numbers();
        double[] values = rest.numbers();
        boolean carried = false;
        boolean wrong = false;
        for (int at = 0; at < values.length; at++) {
            CellMark cell = cells.get(at);
            if (isCarried(numeric, cell, key[at])) {
                values[at] = cell.number();
                carried = true;
                wrong |= cell.verdict() != Verdict.CORRECT;
            } else {
                wrong |= values[at] != key[at];
            }
        }
        Source source = new Source(AnswerKey.valueOf(values), wrong ? Set.of(step.id()) : Set.of());
        return carried ? Optional.of(source) : Optional.empty();
    }

    private static boolean isCarried(Step.Numeric step, CellMark cell, double key) {
        return cell.value() != null && (cell.verdict() != Verdict.INCORRECT || isPlausible(step, cell.number(), key));
    }

    private static boolean isPlausible(Step.Numeric step, double value, double key) {
        double nearZero = Math.min(NEAR_ZERO * Math.pow(10, -step.decimals()), 1)
                / step.unit().shownFactor();
        return value != 0 && (isNear(value, key) || Math.abs(key) < nearZero);
    }

    private static boolean isNear(double value, double key) {
        double ratio = Math.abs(value / key);
        return NumberMarker.atMost(ratio, PLAUSIBLE_FACTOR) && NumberMarker.atMost(1 / ratio, PLAUSIBLE_FACTOR);
    }

    private List<CellMark> standing(String stepId) {
        StepState state = states.get(stepId);
        return state == null ? List.of() : state.standing();
    }

    private static Set<String> union(Set<String> one, Set<String> other) {
        if (one.isEmpty() || other.isEmpty()) {
            return one.isEmpty() ? other : one;
        }
        Set<String> both = new HashSet<>(one);
        both.addAll(other);
        return both;
    }
}
