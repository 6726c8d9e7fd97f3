package org.fincase.marking;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.fincase.exercise.Exercise;
import org.fincase.exercise.Step;

/**
 * Credits that hold together.
 *
 * @param slips the steps whose wrong answers its follow-through rests on, and which therefore cannot also be right
 */
record Total(Map<String, Double> earned, Set<String> slips) {
    static final Total NOTHING = new Total(Map.of(), Set.of());
    private static final double NOISE = 1e-9;

    static Stream<Step> automatic(Exercise exercise) {
        return exercise.steps().stream().filter(step -> !(step instanceof Step.Reflection));
    }

    /**
     * The better of the answers as they stand and this total. This total gains what has since been answered correctly
     * outside its slips, so that a student who corrects a slip is never worse off than one who leaves it.
     */
    Total after(Exercise exercise, Map<String, StepState> states) {
        Map<String, Double> standing = new HashMap<>();
        Set<String> restsOn = new HashSet<>();
        Map<String, Double> kept = new HashMap<>(earned);
        states.forEach((id, state) -> {
            standing.put(id, state.credit());
            restsOn.addAll(state.restsOn());
            if (!slips.contains(id)) {
                kept.merge(id, state.credit(0), Math::max);
            }
        });
        Total now = new Total(Map.copyOf(standing), Set.copyOf(restsOn));
        Total before = new Total(Map.copyOf(kept), slips);
        return now.marks(exercise) >= before.marks(exercise) - NOISE ? now : before;
    }

    Map<String, Double> credits(Exercise exercise) {
        Map<String, Double> credits = new LinkedHashMap<>();
        automatic(exercise).forEach(step -> credits.put(step.id(), earned.getOrDefault(step.id(), 0.0)));
        return credits;
    }

    double marks(Exercise exercise) {
        return automatic(exercise)
                .mapToDouble(step -> step.marks() * earned.getOrDefault(step.id(), 0.0))
                .sum();
    }
}
