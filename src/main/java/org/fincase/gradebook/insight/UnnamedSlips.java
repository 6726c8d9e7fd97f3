package org.fincase.gradebook.insight;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.fincase.classroom.Student;
import org.fincase.exercise.Exercise;
import org.fincase.exercise.Given;
import org.fincase.exercise.Step;
import org.fincase.exercise.Variant;
import org.fincase.formula.Value;
import org.fincase.text.Message;
import org.fincase.text.Numbers;
import org.fincase.text.Phrase;
import org.fincase.text.Quantity;
import org.fincase.text.Text;
import org.fincase.text.Unit;

/**
 * Finds wrong answers that several students share and no mistake names. Where each has their own numbers, what they
 * share is seldom the value: it is how the value stands to their own key, givens or other steps.
 */
final class UnnamedSlips {
    private static final int FEWEST_STUDENTS = 3;
    /** In a large class, a handful of stray answers will fall together by chance. */
    private static final double SMALLEST_SHARE = 0.02;

    private static final int MOST_SHOWN = 5;
    private static final double SAME_RATIO = 0.003;

    private record Group(Phrase label, List<Trail.Miss> misses) {
        List<Student> students() {
            return misses.stream()
                    .map(miss -> miss.trail().student())
                    .distinct()
                    .toList();
        }
    }

    private UnnamedSlips() {}

    /** The largest group first. An answer is in one group at most. */
    static List<StepInsight.Slip> at(Variant published, Step.Numeric step, List<Trail> trails) {
        List<Trail.Miss> left =
                trails.stream().flatMap(trail -> trail.misses(step)).toList();
        double fewest = Math.max(FEWEST_STUDENTS, SMALLEST_SHARE * trails.size());
        List<StepInsight.Slip> slips = new ArrayList<>();
        while (slips.size() < MOST_SHOWN && left.size() >= fewest) {
            Group largest = groups(published, step, left)
                    .max(Comparator.comparingInt(group -> group.students().size()))
                    .orElseThrow();
            if (largest.students().size() < fewest) {
                break;
            }
            slips.add(new StepInsight.Slip(largest.label(), largest.students()));
            Set<Trail.Miss> taken = Collections.newSetFromMap(new IdentityHashMap<>());
            taken.addAll(largest.misses());
            left = left.stream().filter(miss -> !taken.contains(miss)).toList();
        }
        return slips;
    }

    /** Of equal groups the first is taken, so the more telling kinds come first. */
    private static Stream<Group> groups(Variant published, Step.Numeric step, List<Trail.Miss> misses) {
        List<Group> groups = new ArrayList<>();
        Exercise exercise = published.exercise();
        List<String> names = Stream.concat(
                        exercise.givens().stream()
                                .filter(given -> !given.hidden())
                                .map(Given::name),
                        exercise.steps().stream().map(Step::id))
                .toList();
        for (String name : names) {
            exercise.display(name)
                    .filter(_display -> !name.equals(step.id()) && published.value(name) instanceof Value.Num)
                    .ifPresent(display -> groups.addAll(
                            related(name, published.fill(display.label()), display.unit(), step, misses)));
        }
        groups.add(densest(
                misses,
                Trail.Miss::value,
                miss -> step.tolerance().width(miss.value()),
                value -> Message.of("insight.unnamed.value", new Quantity(value, step.unit(), step.decimals()))));
        groups.add(densest(
                misses,
                UnnamedSlips::ratio,
                miss -> Math.abs(ratio(miss)) * SAME_RATIO,
                ratio -> Message.of("insight.unnamed.ratio", Numbers.round(ratio, Math.abs(ratio) < 0.1 ? 4 : 2))));
        groups.add(densest(
                misses,
                miss -> miss.value() - miss.key(),
                miss -> step.tolerance().width(miss.key()),
                gap -> Message.of(
                        gap > 0 ? "insight.unnamed.above" : "insight.unnamed.below",
                        new Quantity(Math.abs(gap), step.unit(), step.decimals()))));
        return groups.stream();
    }

    /** A year's growth or discounting too many or too few, a tax forgotten, an amount left in or out, or another figure copied. */
    private static List<Group> related(
            String name, Phrase label, Unit unit, Step.Numeric step, List<Trail.Miss> misses) {
        Map<String, DoubleBinaryOperator> relations = new LinkedHashMap<>();
        if (unit == step.unit()) {
            relations.put("insight.unnamed.copied", (_key, other) -> other);
            relations.put("insight.unnamed.plus", Double::sum);
            relations.put("insight.unnamed.minus", (key, other) -> key - other);
        }
        if (unit == Unit.PERCENT) {
            relations.put("insight.unnamed.grown", (key, rate) -> key * (1 + rate));
            relations.put("insight.unnamed.discounted", (key, rate) -> key / (1 + rate));
            relations.put("insight.unnamed.netted", (key, rate) -> key * (1 - rate));
            relations.put("insight.unnamed.grossed", (key, rate) -> key / (1 - rate));
        }
        return relations.entrySet().stream()
                .map(relation -> new Group(
                        Message.of(relation.getKey(), label),
                        misses.stream()
                                .filter(miss -> miss.trail().variant().value(name) instanceof Value.Num other
                                        && step.tolerance()
                                                .accepts(
                                                        relation.getValue().applyAsDouble(miss.key(), other.value()),
                                                        miss.value()))
                                .toList()))
                .toList();
    }

    /** The most answers whose measures lie within one width of each other. */
    private static Group densest(
            List<Trail.Miss> misses,
            ToDoubleFunction<Trail.Miss> measure,
            ToDoubleFunction<Trail.Miss> width,
            DoubleFunction<Phrase> label) {
        List<Trail.Miss> sorted = misses.stream()
                .filter(miss -> Double.isFinite(measure.applyAsDouble(miss)))
                .sorted(Comparator.comparingDouble(measure))
                .toList();
        List<Trail.Miss> best = List.of();
        int from = 0;
        for (int to = 0; to < sorted.size(); to++) {
            double lowest = measure.applyAsDouble(sorted.get(to)) - width.applyAsDouble(sorted.get(to));
            while (measure.applyAsDouble(sorted.get(from)) < lowest) {
                from++;
            }
            best = to + 1 - from > best.size() ? sorted.subList(from, to + 1) : best;
        }
        return new Group(
                best.isEmpty() ? Text.EMPTY : label.apply(measure.applyAsDouble(best.get(best.size() / 2))), best);
    }

    private static double ratio(Trail.Miss miss) {
        return miss.value() / miss.key();
    }
}
