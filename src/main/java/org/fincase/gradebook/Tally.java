package org.fincase.gradebook;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fincase.attempt.Sitting;
import org.fincase.attempt.Stage;
import org.fincase.classroom.Assignment;
import org.fincase.classroom.Terms;
import org.fincase.exercise.Exercise;
import org.jspecify.annotations.Nullable;

/**
 * All that decides the grades of one assignment, and the one function that gives them. The student's page, the
 * gradebook, the exports and a regrade's preview all call {@link #grade}.
 */
record Tally(
        Assignment assignment,
        Map<Long, Terms> terms,
        Map<Long, Sitting> sittings,
        List<Worked> exercises,
        Map<Long, Decision> decisions,
        Instant now) {

    /** An assigned exercise, with each student's rounds of it. */
    record Worked(long assignedId, Exercise exercise, Map<Long, List<Round>> rounds) {}

    /** A lecturer's own score for a student, who is excused if it is null. */
    record Decision(@Nullable Double score, String remark) {}

    Grade grade(long studentId) {
        Terms own = termsOf(studentId);
        List<Grade.Part> parts = new ArrayList<>();
        List<Grade.Unmarked> unmarked = new ArrayList<>();
        for (Worked worked : exercises) {
            List<Round> rounds = worked.rounds().getOrDefault(studentId, List.of());
            parts.add(rounds.stream()
                    .map(round -> round.part(own))
                    .max(Comparator.comparingDouble(Grade.Part::earned))
                    .orElseGet(() -> new Grade.Part(0, 0, Round.possible(worked.exercise()), 0)));
            rounds.forEach(round -> round.unmarked(worked.assignedId()).forEach(unmarked::add));
        }
        Grade.State state = state(studentId, own);
        Grade.Effort effort = effort(studentId, own);
        boolean exam = own.rules().isExam();
        boolean secret = exam && !(own.released() && state.isOver());
        Decision decision = decisions.get(studentId);
        if (decision != null) {
            return decision.score() == null
                    ? new Grade(Grade.State.EXCUSED, null, false, false, decision.remark(), effort, parts, List.of())
                    : new Grade(state, decision.score(), !secret, true, decision.remark(), effort, parts, unmarked);
        }
        if (!state.isOver() && (exam || state != Grade.State.UNDER_WAY)) {
            return new Grade(state, null, false, false, "", effort, parts, unmarked);
        }
        double score = Grade.outOfTen(
                parts.stream().mapToDouble(Grade.Part::earned).sum(),
                parts.stream().mapToDouble(Grade.Part::possible).sum());
        return new Grade(state, score, state.isOver() && !secret, false, "", effort, parts, unmarked);
    }

    Terms termsOf(long studentId) {
        Terms own = terms.get(studentId);
        return own == null ? assignment.usualTerms() : own;
    }

    Tally with(Worked changed) {
        List<Worked> all = exercises.stream()
                .map(worked -> worked.assignedId() == changed.assignedId() ? changed : worked)
                .toList();
        return new Tally(assignment, terms, sittings, all, decisions, now);
    }

    /** An exam that has timed out has no marks until it is collected, a few seconds later. */
    private Grade.State state(long studentId, Terms own) {
        return switch (Stage.of(Optional.ofNullable(sittings.get(studentId)), own, now)) {
            case NOT_YET_OPEN -> Grade.State.NOT_OPEN;
            case NOT_STARTED -> Grade.State.NOT_STARTED;
            case OPEN -> Grade.State.UNDER_WAY;
            case HANDED_IN -> Grade.State.HANDED_IN;
            case CLOSED -> own.rules().isExam() ? Grade.State.UNDER_WAY : Grade.State.CLOSED;
            case MISSED -> Grade.State.MISSING;
        };
    }

    /** The steps are those of the latest round of each exercise, and the time is that of any. */
    private Grade.Effort effort(long studentId, Terms own) {
        int answered = 0;
        int steps = 0;
        Instant workedAt = null;
        for (Worked worked : exercises) {
            steps += worked.exercise().steps().size();
            List<Round> rounds = worked.rounds().get(studentId);
            if (rounds != null) {
                answered += rounds.get(rounds.size() - 1).answered();
                for (Round round : rounds) {
                    Instant at = round.workedAt();
                    workedAt = at != null && (workedAt == null || at.isAfter(workedAt)) ? at : workedAt;
                }
            }
        }
        Sitting sitting = sittings.get(studentId);
        Optional<Instant> deadline = own.schedule().deadline();
        if (sitting != null
                && (sitting.reopenedUntil() != null || own.timeLimit().isPresent())) {
            deadline = sitting.ends(own);
        } else if (sitting == null && !own.schedule().hasOpened(now)) {
            deadline = Optional.ofNullable(own.schedule().opens());
        }
        return new Grade.Effort(Math.min(answered, steps), steps, workedAt, deadline.orElse(null));
    }
}
