package org.fincase.attempt;

import java.time.Clock;
import java.time.Instant;
import java.util.Optional;
import org.fincase.account.Person;
import org.fincase.classroom.Access;
import org.fincase.classroom.Assignment;
import org.fincase.classroom.AssignmentRows;
import org.fincase.classroom.Embargoes;
import org.fincase.classroom.Schedule;
import org.fincase.classroom.Terms;
import org.fincase.classroom.Timetable;
import org.fincase.text.Message;
import org.fincase.text.Refusal;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Decides what a person may do with an attempt now. It is asked again before every change, so no open tab is trusted. */
@Component
class Invigilator {
    private final Access access;
    private final AssignmentRows assignments;
    private final Timetable timetable;
    private final Embargoes embargoes;
    private final SittingRows sittings;
    private final Clock clock;

    Invigilator(
            Access access,
            AssignmentRows assignments,
            Timetable timetable,
            Embargoes embargoes,
            SittingRows sittings,
            Clock clock) {
        this.access = access;
        this.assignments = assignments;
        this.timetable = timetable;
        this.embargoes = embargoes;
        this.sittings = sittings;
        this.clock = clock;
    }

    /** A student's own terms. Staff get the usual rules at any time, so that they can try an assignment before it opens. */
    Terms terms(Person who, Assignment assignment, boolean preview) {
        if (preview) {
            access.requireStaff(who, assignment.courseId());
            Assignment current = assignments.get(assignment.id());
            return new Terms(current.rules(), Schedule.ALWAYS, 0, current.released());
        }
        return timetable.terms(who.id(), assignment.id()).orElseThrow(() -> Refusal.of("attempt.not-yours"));
    }

    /** Refuses someone who may not have this attempt on their screen at all. */
    Conditions conditions(@Nullable Person who, Attempt attempt, @Nullable Seat seat) {
        if (attempt.isStored() && (who == null || who.id() != attempt.personId())) {
            throw Refusal.of("attempt.not-yours");
        }
        if (seat == null || who == null) {
            requirePracticeOpen(who, attempt.exerciseId());
            return Conditions.PRACTICE;
        }
        Terms terms = terms(who, seat.assignment(), seat.preview());
        Optional<Sitting> sitting = Optional.ofNullable(seat.sitting());
        Instant now = clock.instant();
        Stage stage = Stage.of(sitting, terms, now);
        if (stage == Stage.OPEN && isElsewhere(sitting.orElseThrow(), terms, seat.device())) {
            throw Refusal.of("attempt.other-device");
        }
        if (stage != Stage.OPEN || !terms.rules().isExam()) {
            refuseIf(embargoes.feedbackClosed(who, attempt.exerciseId(), seat.assignment()));
        }
        boolean verdicts =
                terms.showsVerdicts() && (stage.isOver() || !terms.rules().isExam());
        boolean solutions = stage.isOver() && verdicts && solutionsOpen(seat.assignment());
        return new Conditions(
                terms.rules(),
                stage,
                verdicts,
                solutions,
                sitting.flatMap(one -> one.ends(terms)).orElse(null));
    }

    void requirePracticeOpen(@Nullable Person who, String exerciseId) {
        refuseIf(embargoes.practiceClosed(who, exerciseId));
    }

    /** Someone whose attempt was reopened is the last student too. */
    boolean solutionsOpen(Assignment assignment) {
        return timetable.solutionsOpen(assignments.get(assignment.id()))
                && !sittings.anyReopened(assignment.id(), clock.instant());
    }

    static boolean isElsewhere(Sitting sitting, Terms terms, String device) {
        return terms.rules().oneDevice() && !sitting.device().equals(device);
    }

    private static void refuseIf(Optional<Message> why) {
        if (why.isPresent()) {
            throw new Refusal(why.get());
        }
    }
}
