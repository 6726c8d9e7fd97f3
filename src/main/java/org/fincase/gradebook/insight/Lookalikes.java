package org.fincase.gradebook.insight;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.fincase.exercise.Exercise;
import org.fincase.exercise.Step;
import org.fincase.formula.Value;
import org.fincase.text.Phrase;

/**
 * Finds students whose answers are a classmate's keys and not their own, where chance is an unlikely cause. It says
 * nothing of how that came about, and changes no mark. Follow-through is no evidence: once an earlier answer
 * matches, by whatever chance, sound work from it matches too.
 */
final class Lookalikes {
    /** How many flags chance alone may be expected to raise in a whole class. */
    private static final double FALSE_ALARMS = 0.05;
    /** An answer that is the key of more classmates than this points to none of them. */
    private static final int MOST_SUSPECTS = 25;
    /** How crowded the keys are near an answer is judged over this many tolerances on each side. */
    private static final int NEIGHBOURHOOD = 25;

    private static final double LEAST_CHANCE = 0.002;

    private record Key(double value, Trail trail) {}

    private final Exercise exercise;
    private final List<Trail> trails;
    private final Map<String, List<Key>> sortedKeys = new HashMap<>();

    Lookalikes(Exercise exercise, List<Trail> trails) {
        this.exercise = exercise;
        this.trails = trails;
    }

    List<ExerciseInsight.Flag> flags() {
        return trails.stream().flatMap(this::flags).toList();
    }

    private Stream<ExerciseInsight.Flag> flags(Trail trail) {
        List<Trail.Miss> misses = exercise.steps().stream()
                .flatMap(step -> step instanceof Step.Numeric numeric ? trail.misses(numeric) : Stream.empty())
                .toList();
        Map<Long, Trail> suspects = new LinkedHashMap<>();
        for (Trail.Miss miss : misses.size() < 2 ? List.<Trail.Miss>of() : misses) {
            List<Key> near = near(miss, 1);
            if (near.size() <= MOST_SUSPECTS) {
                near.forEach(key -> suspects.put(key.trail().student().id(), key.trail()));
            }
        }
        return suspects.values().stream().flatMap(other -> flag(trail, other, misses).stream());
    }

    private Optional<ExerciseInsight.Flag> flag(Trail own, Trail other, List<Trail.Miss> misses) {
        Set<String> seen = new HashSet<>();
        List<Trail.Miss> matches = misses.stream()
                .filter(miss -> fits(miss, other.variant().key(miss.step()))
                        && seen.add(miss.step().id()))
                .toList();
        if (matches.size() < 2) {
            return Optional.empty();
        }
        Map<String, Value> differing = new HashMap<>(other.variant().draw().givens());
        differing.entrySet().removeAll(own.variant().draw().givens().entrySet());
        // Steps are not independent: they cannot hold more coincidences than there are givens that differ.
        int telling = Math.min(matches.size(), differing.size());
        double chance = matches.stream()
                .mapToDouble(this::chance)
                .sorted()
                .limit(telling)
                .reduce(1, (one, two) -> one * two);
        double pairs = (double) trails.size() * (trails.size() - 1);
        double ways = CombinatoricsUtils.binomialCoefficientDouble(misses.size() - matches.size() + telling, telling);
        if (telling < 2 || pairs * ways * chance > FALSE_ALARMS || isOneMisreadGiven(own, differing, matches)) {
            return Optional.empty();
        }
        List<Phrase> steps = matches.stream()
                .map(miss -> own.variant().fill(miss.step().title()))
                .toList();
        return Optional.of(new ExerciseInsight.Flag(own.student(), other.student(), steps));
    }

    private static boolean isOneMisreadGiven(Trail own, Map<String, Value> differing, List<Trail.Miss> matches) {
        return differing.entrySet().stream()
                .anyMatch(given -> matches.stream()
                        .allMatch(miss -> fits(miss, own.variant().key(miss.step(), Map.ofEntries(given)))));
    }

    private static boolean fits(Trail.Miss miss, Value key) {
        return miss.step().tolerance().accepts(cell(key, miss), miss.value());
    }

    /** That one more classmate's key would be this answer. */
    private double chance(Trail.Miss miss) {
        double crowding = Math.max(
                near(miss, 1).size() - 1, (double) near(miss, NEIGHBOURHOOD).size() / NEIGHBOURHOOD);
        return Math.max(LEAST_CHANCE, crowding / trails.size());
    }

    private List<Key> near(Trail.Miss miss, int tolerances) {
        List<Key> keys = sortedKeys.computeIfAbsent(
                miss.step().id() + " " + miss.cell(),
                _cell -> trails.stream()
                        .map(trail -> new Key(cell(trail.variant().key(miss.step()), miss), trail))
                        .sorted(Comparator.comparingDouble(Key::value))
                        .toList());
        double reach = tolerances * miss.step().tolerance().width(miss.value());
        return keys.subList(
                countBelow(keys, miss.value() - reach), countBelow(keys, Math.nextUp(miss.value() + reach)));
    }

    private static int countBelow(List<Key> keys, double limit) {
        // A comparison that never finds a match makes the search give the place where the limit would go.
        return -1
                - Collections.binarySearch(
                        keys,
                        new Key(limit, keys.get(0).trail()),
                        (key, sought) -> key.value() < sought.value() ? -1 : 1);
    }

    private static double cell(Value key, Trail.Miss miss) {
        List<Value> cells = key.cells();
        return miss.cell() < cells.size() && cells.get(miss.cell()) instanceof Value.Num number
                ? number.value()
                : Double.NaN;
    }
}
