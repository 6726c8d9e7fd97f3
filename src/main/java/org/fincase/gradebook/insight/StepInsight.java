package org.fincase.gradebook.insight;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.fincase.classroom.Student;
import org.fincase.exercise.Step;
import org.fincase.exercise.Variant;
import org.fincase.marking.NamedMistake;
import org.fincase.text.Lang;
import org.fincase.text.Message;
import org.fincase.text.Phrase;
import org.fincase.text.Text;

/**
 * How a class did at one step. Shares and means are of those who answered it, and NaN if nobody did.
 *
 * @param title with the published figures in it
 * @param discrimination the correlation of being right at first try here with the same count over the exercise's other
 *     steps; NaN for fewer than {@link #FEWEST_TO_CORRELATE} students, or where all did alike
 * @param named the most frequent first, as are the unnamed
 */
public record StepInsight(
        Step step,
        Phrase title,
        int answered,
        double rightAtFirst,
        double rightInTheEnd,
        double tries,
        double hints,
        double discrimination,
        List<Slip> named,
        List<Slip> unnamed) {
    public static final int FEWEST_TO_CORRELATE = 10;

    /** A kind of wrong answer, and who gave it at any try. The label is Markdown. */
    public record Slip(Phrase label, List<Student> students) {
        static final Comparator<Slip> MOST_FIRST =
                Comparator.comparingInt((Slip slip) -> slip.students().size()).reversed();
    }

    public double share(Slip slip) {
        return (double) slip.students().size() / answered;
    }

    /** @param rightAtFirst at how many of the exercise's steps a student was right at first try */
    static StepInsight of(Variant published, Step step, List<Trail> all, ToDoubleFunction<Trail> rightAtFirst) {
        List<Trail> trails =
                all.stream().filter(trail -> !trail.at(step).isEmpty()).toList();
        return new StepInsight(
                step,
                published.fill(step.title()),
                trails.size(),
                mean(trails, trail -> trail.isRightAtFirst(step) ? 1 : 0),
                mean(trails, trail -> trail.isRight(step) ? 1 : 0),
                mean(trails, trail -> trail.at(step).size()),
                mean(trails, trail -> trail.hints().getOrDefault(step.id(), 0)),
                discrimination(step, trails, rightAtFirst),
                named(published, step, trails),
                step instanceof Step.Numeric numeric ? UnnamedSlips.at(published, numeric, trails) : List.of());
    }

    private static double mean(List<Trail> trails, ToDoubleFunction<Trail> figure) {
        return trails.stream().mapToDouble(figure).average().orElse(Double.NaN);
    }

    private static double discrimination(Step step, List<Trail> trails, ToDoubleFunction<Trail> rightAtFirst) {
        if (trails.size() < FEWEST_TO_CORRELATE) {
            return Double.NaN;
        }
        double[] here = trails.stream()
                .mapToDouble(trail -> trail.isRightAtFirst(step) ? 1 : 0)
                .toArray();
        double[] elsewhere = new double[here.length];
        Arrays.setAll(elsewhere, at -> rightAtFirst.applyAsDouble(trails.get(at)) - here[at]);
        return new PearsonsCorrelation().correlation(here, elsewhere);
    }

    private static List<Slip> named(Variant published, Step step, List<Trail> trails) {
        Map<String, List<Student>> byMistake = new TreeMap<>();
        for (Trail trail : trails) {
            trail.at(step).stream()
                    .flatMap(answer -> Stream.ofNullable(answer.mistake()))
                    .distinct()
                    .forEach(id -> byMistake
                            .computeIfAbsent(id, _id -> new ArrayList<>())
                            .add(trail.student()));
        }
        return byMistake.entrySet().stream()
                .map(made -> new Slip(label(published, step, made.getKey()), made.getValue()))
                .sorted(Slip.MOST_FIRST)
                .toList();
    }

    /** The words of a named mistake, with this variant's figures in them. */
    public static Phrase label(Variant variant, Step step, String mistakeId) {
        return NamedMistake.find(variant.exercise(), step.id(), mistakeId)
                .map(mistake -> {
                    Phrase label = mistake.origin().id().equals(step.id())
                            ? mistake.label()
                            : Message.of(
                                    "insight.carried",
                                    mistake.label(),
                                    mistake.origin().title());
                    return variant.fill(new Text(label.in(Lang.VI), label.in(Lang.EN)));
                })
                .orElse(Text.of(mistakeId));
    }
}
