package org.fincase.gradebook.insight;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.fincase.classroom.Student;
import org.fincase.exercise.Plot;
import org.fincase.text.Message;
import org.fincase.text.Phrase;
import org.fincase.text.Text;
import org.fincase.text.Unit;

/**
 * How a class is doing in one assignment.
 *
 * @param scores out of 10, of the work that was begun and is over
 * @param notStarted those who have answered nothing, and are not excused
 */
public record Insight(
        int students,
        List<Double> scores,
        List<Student> notStarted,
        List<Stuck> stuck,
        List<ExerciseInsight> exercises) {
    private static final int BANDS = 10;

    /** The reason is Markdown. */
    public record Stuck(Student student, Phrase why) {}

    /** A named mistake at a step. */
    public record Finding(StepInsight step, StepInsight.Slip slip) {}

    /** NaN without scores, as is the median. */
    public double mean() {
        return StatUtils.mean(values());
    }

    public double median() {
        return StatUtils.percentile(values(), 50);
    }

    /** The named mistakes that the most students made. */
    public List<Finding> toReteach(int most) {
        return exercises.stream()
                .flatMap(exercise -> exercise.steps().stream())
                .flatMap(step -> step.named().stream().map(slip -> new Finding(step, slip)))
                .sorted(Comparator.comparing(Finding::slip, StepInsight.Slip.MOST_FIRST))
                .limit(most)
                .toList();
    }

    /** In bands of one point, each with its lower edge; the last also has the tens. */
    public Plot distribution() {
        double[] counts = new double[BANDS];
        scores.forEach(score -> counts[Math.min(BANDS - 1, score.intValue())]++);
        Message students = Message.of("insight.students");
        return Plot.of(
                Message.of("insight.distribution"),
                new Plot.Axis(Message.of("grades.grade"), Unit.NUMBER),
                new Plot.Axis(students, Unit.NUMBER),
                IntStream.range(0, BANDS)
                        .<Phrase>mapToObj(band -> Text.of(band + "–" + (band + 1)))
                        .toList(),
                List.of(Plot.Series.of(
                        students,
                        Plot.Type.BAR,
                        List.of(),
                        Arrays.stream(counts).boxed().toList())));
    }

    private double[] values() {
        return scores.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
