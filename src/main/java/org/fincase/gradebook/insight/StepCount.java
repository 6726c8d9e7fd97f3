package org.fincase.gradebook.insight;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.fincase.classroom.Student;
import org.fincase.exercise.Step;
import org.fincase.exercise.Variant;

/** Counts a class's answers to one step, a student at a time. */
final class StepCount {
    private final Step step;
    private final DoubleStream.Builder rightHere = DoubleStream.builder();
    private final DoubleStream.Builder rightElsewhere = DoubleStream.builder();
    private final Map<String, List<Student>> byMistake = new TreeMap<>();
    private final List<Trail.Miss> misses = new ArrayList<>();
    private int answered;
    private double rightAtFirst;
    private double rightInTheEnd;
    private double tries;
    private double hints;

    StepCount(Step step) {
        this.step = step;
    }

    /** @param stepsRightAtFirst at how many of the exercise's steps the student was right at first try */
    void add(Trail trail, long stepsRightAtFirst) {
        List<Trail.Answer> answers = trail.at(step);
        if (answers.isEmpty()) {
            return;
        }
        int here = trail.isRightAtFirst(step) ? 1 : 0;
        answered++;
        rightAtFirst += here;
        rightInTheEnd += trail.isRight(step) ? 1 : 0;
        tries += answers.size();
        hints += trail.hints().getOrDefault(step.id(), 0);
        rightHere.add(here);
        rightElsewhere.add((double) stepsRightAtFirst - here);
        answers.stream()
                .flatMap(answer -> Stream.ofNullable(answer.mistake()))
                .distinct()
                .forEach(id ->
                        byMistake.computeIfAbsent(id, _id -> new ArrayList<>()).add(trail.student()));
        if (step instanceof Step.Numeric numeric) {
            trail.misses(numeric).forEach(misses::add);
        }
    }

    /** Ends the count. */
    StepInsight insight(Variant published) {
        return new StepInsight(
                step,
                published.fill(step.title()),
                answered,
                rightAtFirst / answered,
                rightInTheEnd / answered,
                tries / answered,
                hints / answered,
                answered < StepInsight.FEWEST_TO_CORRELATE
                        ? Double.NaN
                        : new PearsonsCorrelation()
                                .correlation(
                                        rightHere.build().toArray(),
                                        rightElsewhere.build().toArray()),
                byMistake.entrySet().stream()
                        .map(made -> new StepInsight.Slip(
                                StepInsight.label(published, step, made.getKey()), made.getValue()))
                        .sorted(StepInsight.Slip.MOST_FIRST)
                        .toList(),
                step instanceof Step.Numeric numeric
                        ? UnnamedSlips.among(published, numeric, misses, answered)
                        : List.of());
    }
}
