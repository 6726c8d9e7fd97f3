package org.fincase.gradebook.insight;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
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

    private record Group(Phrase label, List<Trail.Miss> misses, List<Student> students) {
        static Group of(Phrase label, List<Trail.Miss> misses) {
            Set<Long> seen = new HashSet<>();
            return new Group(
                    label,
                    misses,
                    misses.stream()
                            .map(miss -> miss.trail().student())
                            .filter(student -> seen.add(student.id()))
                            .toList());
        }

        Group without(Set<Trail.Miss> taken) {
            return of(
                    label, misses.stream().filter(miss -> !taken.contains(miss)).toList());
        }
    }

    /** What an answer would be, from its key and another of the student's figures, and the answers that are. */
    private record Relation(Phrase label, DoubleBinaryOperator answer, List<Trail.Miss> found) {}

    private UnnamedSlips() {}

    /** The largest group first. An answer is in one group at most. */
    static List<StepInsight.Slip> among(Variant published, Step.Numeric step, List<Trail.Miss> misses, int students) {
        List<Trail.Miss> left = misses;
        double fewest = Math.max(FEWEST_STUDENTS, SMALLEST_SHARE * students);
        List<Group> related = left.size() < fewest ? List.of() : related(published, step, left);
        List<StepInsight.Slip> slips = new ArrayList<>();
        while (slips.size() < MOST_SHOWN && left.size() >= fewest) {
            // Of equal groups the first is taken, so the more telling kinds come first.
            Group largest = Stream.concat(related.stream(), alike(step, left))
                    .max(Comparator.comparingInt(group -> group.students().size()))
                    .orElseThrow();
            if (largest.students().size() < fewest) {
                break;
            }
            slips.add(new StepInsight.Slip(largest.label(), largest.students()));
            Set<Trail.Miss> taken = Collections.newSetFromMap(new IdentityHashMap<>());
            taken.addAll(largest.misses());
            left = left.stream().filter(miss -> !taken.contains(miss)).toList();
            related = related.stream().map(group -> group.without(taken)).toList();
        }
        return slips;
    }

    /** Takes the answers one at a time, so that each student's figures are fetched from memory once. */
    private static List<Group> related(Variant published, Step.Numeric step, List<Trail.Miss> misses) {
        Map<String, List<Relation>> byName = relations(published, step);
        for (Trail.Miss miss : misses) {
            byName.forEach((name, relations) -> {
                if (miss.trail().variant().value(name) instanceof Value.Num other) {
                    for (Relation relation : relations) {
                        double answer = relation.answer().applyAsDouble(miss.key(), other.value());
                        if (step.tolerance().accepts(answer, miss.value())) {
                            relation.found().add(miss);
                        }
                    }
                }
            });
        }
        return byName.values().stream()
                .flatMap(List::stream)
                .map(relation -> Group.of(relation.label(), relation.found()))
                .toList();
    }

    /** By the name of each visible given and each other step. */
    private static Map<String, List<Relation>> relations(Variant published, Step.Numeric step) {
        Exercise exercise = published.exercise();
        Map<String, List<Relation>> byName = new LinkedHashMap<>();
        Stream.concat(
                        exercise.givens().stream()
                                .filter(given -> !given.hidden())
                                .map(Given::name),
                        exercise.steps().stream().map(Step::id))
                .filter(name -> !name.equals(step.id()) && published.value(name) instanceof Value.Num)
                .forEach(name -> exercise.display(name)
                        .ifPresent(display ->
                                byName.put(name, relations(published.fill(display.label()), display.unit(), step))));
        return byName;
    }

    /** A year's growth or discounting too many or too few, a tax forgotten, an amount left in or out, or another figure copied. */
    private static List<Relation> relations(Phrase label, Unit unit, Step.Numeric step) {
        Map<String, DoubleBinaryOperator> answers = new LinkedHashMap<>();
        if (unit == step.unit()) {
            answers.put("insight.unnamed.copied", (_key, other) -> other);
            answers.put("insight.unnamed.plus", Double::sum);
            answers.put("insight.unnamed.minus", (key, other) -> key - other);
        }
        if (unit == Unit.PERCENT) {
            answers.put("insight.unnamed.grown", (key, rate) -> key * (1 + rate));
            answers.put("insight.unnamed.discounted", (key, rate) -> key / (1 + rate));
            answers.put("insight.unnamed.netted", (key, rate) -> key * (1 - rate));
            answers.put("insight.unnamed.grossed", (key, rate) -> key / (1 - rate));
        }
        return answers.entrySet().stream()
                .map(answer -> new Relation(Message.of(answer.getKey(), label), answer.getValue(), new ArrayList<>()))
                .toList();
    }

    /** The most answers that share a value, a ratio to their keys, or a distance from them. */
    private static Stream<Group> alike(Step.Numeric step, List<Trail.Miss> misses) {
        return Stream.of(
                densest(
                        misses,
                        Trail.Miss::value,
                        miss -> step.tolerance().width(miss.value()),
                        value ->
                                Message.of("insight.unnamed.value", new Quantity(value, step.unit(), step.decimals()))),
                densest(
                        misses,
                        UnnamedSlips::ratio,
                        miss -> Math.abs(ratio(miss)) * SAME_RATIO,
                        ratio -> Message.of(
                                "insight.unnamed.ratio", Numbers.round(ratio, Math.abs(ratio) < 0.1 ? 4 : 2))),
                densest(
                        misses,
                        miss -> miss.value() - miss.key(),
                        miss -> step.tolerance().width(miss.key()),
                        gap -> Message.of(
                                gap > 0 ? "insight.unnamed.above" : "insight.unnamed.below",
                                new Quantity(Math.abs(gap), step.unit(), step.decimals()))));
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
        return Group.of(
                best.isEmpty() ? Text.EMPTY : label.apply(measure.applyAsDouble(best.get(best.size() / 2))), best);
    }

    private static double ratio(Trail.Miss miss) {
        return miss.value() / miss.key();
    }
}
