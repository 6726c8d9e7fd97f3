package org.fincase.gradebook;

import java.util.List;
import java.util.Optional;
import org.fincase.attempt.Attempt;
import org.fincase.attempt.Marks;
import org.fincase.exercise.Step;
import org.fincase.exercise.Variant;
import org.fincase.marking.Try;
import org.jspecify.annotations.Nullable;

/** One attempt as it was marked, step by step. */
public record Script(Attempt attempt, Marks marks, List<Line> lines) {
    /**
     * One step.
     *
     * @param typed the last answer or draft
     * @param counted the try that earns the marks, or else the last; null for a reflection or where there is none
     * @param automatic the marks that the marker gave
     * @param given the mark that the staff gave
     * @param waits whether it is a reflection that has yet to be marked as it now stands
     */
    public record Line(
            Step step,
            List<String> typed,
            @Nullable Try counted,
            double automatic,
            @Nullable StepMark given,
            boolean waits,
            List<Query> queries) {

        /** Before any late penalty. */
        public double earned() {
            return given == null ? automatic : step.marks() * given.credit();
        }

        public boolean isOverridden() {
            return given != null && !(step instanceof Step.Reflection);
        }

        public boolean canBeQueried() {
            return queries.size() < Queries.MAX_PER_STEP && queries.stream().noneMatch(Query::isOpen);
        }
    }

    public Variant variant() {
        return marks.variant();
    }

    /** The grade that this attempt would give by itself and on time, for staff who view an assignment as a student. */
    public Grade alone() {
        Grade.Part part = new Grade.Part(attempt.id(), marks.earned(), Round.possible(marks.exercise()), 0);
        List<Grade.Unmarked> unmarked = lines.stream()
                .filter(Line::waits)
                .map(line -> new Grade.Unmarked(0, attempt.id(), line.step().id()))
                .toList();
        double score = Grade.outOfTen(part.earned(), part.possible());
        return new Grade(Grade.State.HANDED_IN, score, false, false, "", Grade.Effort.NONE, List.of(part), unmarked);
    }

    public Optional<Line> line(String stepId) {
        return lines.stream().filter(line -> line.step().id().equals(stepId)).findFirst();
    }
}
