package org.fincase.gradebook;

import java.time.Instant;
import java.util.Map;
import java.util.stream.Stream;
import org.fincase.attempt.Marks;
import org.fincase.classroom.Terms;
import org.fincase.exercise.Exercise;
import org.fincase.exercise.Step;
import org.jspecify.annotations.Nullable;

/**
 * All that decides the marks of one attempt.
 *
 * @param credits the marker's share of each step's marks; a step that earns nothing may be left out
 * @param late the automatic marks that each step gained after the student's due time
 * @param written when each reflection that has words in it was last saved
 * @param given the marks that the staff gave, by step
 */
record Round(
        long attemptId,
        long personId,
        Exercise exercise,
        int answered,
        @Nullable Instant workedAt,
        Map<String, Double> credits,
        Map<String, Double> late,
        Map<String, Instant> written,
        Map<String, StepMark> given) {

    /** An override stands as the lecturer gave it. A reflection is late if it was last saved after the due time. */
    Grade.Part part(Terms terms) {
        double automatic = 0;
        double automaticLate = 0;
        double byHand = 0;
        double byHandLate = 0;
        for (Step step : exercise.steps()) {
            StepMark mark = given.get(step.id());
            if (mark == null) {
                automatic += step.marks() * credits.getOrDefault(step.id(), 0.0);
                automaticLate += late.getOrDefault(step.id(), 0.0);
            } else {
                Instant saved = written.get(step.id());
                byHand += step.marks() * mark.credit();
                byHandLate += saved != null && terms.schedule().isLate(saved) ? step.marks() * mark.credit() : 0;
            }
        }
        double penalty = terms.rules().latePenalty() * (Math.max(0, Math.min(automatic, automaticLate)) + byHandLate);
        return new Grade.Part(attemptId, automatic + byHand - penalty, possible(exercise), penalty);
    }

    Stream<Grade.Unmarked> unmarked(long assignedId) {
        return exercise.steps().stream()
                .filter(step -> waits(step, written.get(step.id()), given.get(step.id())))
                .map(step -> new Grade.Unmarked(assignedId, attemptId, step.id()));
    }

    /** The same attempt as a regrade would leave it. */
    Round markedAgain(Marks marks, Lateness lateness) {
        return new Round(
                attemptId,
                personId,
                marks.exercise(),
                answered,
                workedAt,
                marks.credits(),
                lateness.gained(),
                written,
                given);
    }

    /** Whether a reflection was never marked, or was changed since. A blank one earns nothing, and waits for nobody. */
    static boolean waits(Step step, @Nullable Instant saved, @Nullable StepMark mark) {
        return step instanceof Step.Reflection
                && step.marks() > 0
                && saved != null
                && (mark == null || !mark.covers(saved));
    }

    static double possible(Exercise exercise) {
        double marks = 0;
        for (Step step : exercise.steps()) {
            marks += step.marks();
        }
        return marks;
    }
}
