package org.fincase.gradebook.insight;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fincase.classroom.Student;
import org.fincase.exercise.Step;
import org.fincase.exercise.Variant;
import org.fincase.marking.Verdict;
import org.jspecify.annotations.Nullable;

/** One student's first round of an exercise: the one that shows what they knew before any solution was seen. */
record Trail(Student student, Variant variant, Map<String, List<Answer>> answers, Map<String, Integer> hints) {
    /** An answer that could be read. It has a value for each cell if it is an incorrect number or row, and otherwise none. */
    record Answer(Verdict verdict, @Nullable String mistake, List<Double> values) {}

    /** The first cell of an answer that is not the student's key. */
    record Miss(Trail trail, Step.Numeric step, int cell, double value, double key) {}

    List<Answer> at(Step step) {
        return answers.getOrDefault(step.id(), List.of());
    }

    boolean isRightAtFirst(Step step) {
        return !at(step).isEmpty() && at(step).get(0).verdict().earnsCredit();
    }

    boolean isRight(Step step) {
        return at(step).stream().anyMatch(answer -> answer.verdict().earnsCredit());
    }

    /** The answers that nothing explains: not follow-through, and no named mistake. */
    Stream<Miss> misses(Step.Numeric step) {
        return at(step).stream().filter(answer -> !answer.values().isEmpty()).flatMap(answer -> {
            double[] keys = variant.key(step).numbers();
            return IntStream.range(0, Math.min(keys.length, answer.values().size()))
                    .mapToObj(cell -> new Miss(this, step, cell, answer.values().get(cell), keys[cell]))
                    .filter(miss ->
                            Double.isFinite(miss.value()) && !step.tolerance().accepts(miss.key(), miss.value()))
                    .limit(1);
        });
    }
}
