package org.fincase.attempt;

import java.time.Clock;
import java.util.List;
import java.util.Optional;
import org.fincase.account.Person;
import org.fincase.account.Throttle;
import org.fincase.classroom.Access;
import org.fincase.classroom.AssignedExercise;
import org.fincase.classroom.Assignment;
import org.fincase.classroom.Assignments;
import org.fincase.classroom.CourseLog;
import org.fincase.classroom.Courses;
import org.fincase.classroom.Rules;
import org.fincase.classroom.Terms;
import org.fincase.storage.Database;
import org.fincase.text.Refusal;
import org.fincase.text.Text;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.stereotype.Service;

/** A student's way through an assignment: in, to each exercise, and out. Staff take the same way, as a preview. */
@Service
public class Sittings {
    private final Database database;
    private final Assignments assignments;
    private final Courses courses;
    private final Access access;
    private final CourseLog log;
    private final Throttle throttle;
    private final SittingRows sittings;
    private final AttemptRows rows;
    private final Attempts attempts;
    private final Journal journal;
    private final Invigilator invigilator;
    private final Collecting collecting;
    private final Clock clock;

    Sittings(
            Database database,
            Assignments assignments,
            Courses courses,
            Access access,
            CourseLog log,
            Throttle throttle,
            SittingRows sittings,
            AttemptRows rows,
            Attempts attempts,
            Journal journal,
            Invigilator invigilator,
            Collecting collecting,
            Clock clock) {
        this.database = database;
        this.assignments = assignments;
        this.courses = courses;
        this.access = access;
        this.log = log;
        this.throttle = throttle;
        this.sittings = sittings;
        this.rows = rows;
        this.attempts = attempts;
        this.journal = journal;
        this.invigilator = invigilator;
        this.collecting = collecting;
        this.clock = clock;
    }

    /** Where this person stands with the assignment, seen from one of their browsers. It starts nothing. */
    public Admission admission(Person who, long assignmentId, String device) {
        Assignment assignment = assignments.get(who, assignmentId);
        boolean preview = access.isStaff(who, assignment.courseId());
        Terms terms = invigilator.terms(who, assignment, preview);
        Optional<Sitting> sitting = sittings.find(assignmentId, who.id());
        if (sitting.isPresent() && collecting.collectIfTimedOut(sitting.get(), terms)) {
            sitting = sittings.find(assignmentId, who.id());
        }
        Seat seat = new Seat(assignment, sitting.orElse(null), device, preview);
        return new Admission(
                courses.get(who, assignment.courseId()), seat, terms, Stage.of(sitting, terms, clock.instant()));
    }

    /** Starts the clock, or moves work under way to this device. Either needs the room code, if there is one. */
    public Admission enter(Person who, long assignmentId, String device, String roomCode) {
        Admission before = admission(who, assignmentId, device);
        if (before.stage() == Stage.NOT_STARTED || before.isElsewhere()) {
            Rules rules = before.terms().rules();
            if (!rules.roomCode().isEmpty()
                    && !throttle.guess(who, "room " + assignmentId, () -> rules.admits(roomCode))) {
                throw Refusal.of("attempt.wrong-room-code");
            }
            Sitting sitting = before.seat().sitting();
            if (sitting == null) {
                start(
                        new Sitting(assignmentId, who.id(), clock.instant(), null, null, device),
                        courseOf(before.seat()));
            } else {
                move(who, before.seat(), sitting);
            }
        }
        return admission(who, assignmentId, device);
    }

    /** One of the assignment's exercises, for someone who has entered, or who missed it and may now see its solutions. */
    public Work open(Person who, long assignmentId, int position, String device) {
        Admission admission = admission(who, assignmentId, device);
        Assignment assignment = admission.assignment();
        if (admission.stage() == Stage.MISSED
                && !(admission.terms().showsVerdicts() && invigilator.solutionsOpen(assignment))) {
            throw Refusal.of("attempt.missed");
        }
        if (admission.stage() == Stage.NOT_STARTED || admission.stage() == Stage.NOT_YET_OPEN) {
            throw Refusal.of("attempt.not-started");
        }
        if (position < 0 || position >= assignment.exercises().size()) {
            throw Refusal.of("attempt.gone");
        }
        Attempt attempt = attempts.assigned(
                who.id(),
                courseOf(admission.seat()),
                assignment,
                assignment.exercises().get(position));
        return attempts.load(who, attempt.id(), admission.seat());
    }

    /** Of the assignment's exercises, in order. */
    public List<Text> titles(Admission admission) {
        return admission.assignment().exercises().stream()
                .map(exercise -> attempts.exercise(exercise).title())
                .toList();
    }

    /** How many steps of the whole assignment have no answer. */
    public int unanswered(Person who, long assignmentId, String device) {
        int blank = 0;
        for (AssignedExercise exercise :
                admission(who, assignmentId, device).assignment().exercises()) {
            int answered = rows.latest(who.id(), exercise.id(), exercise.exerciseId())
                    .map(attempt -> journal.progress(attempt.id()).answered())
                    .orElse(0);
            blank += Math.max(0, attempts.exercise(exercise).steps().size() - answered);
        }
        return blank;
    }

    /** Hands in every exercise of the assignment. A second time changes nothing. */
    public void handIn(Person who, long assignmentId, String device) {
        Admission admission = admission(who, assignmentId, device);
        Sitting sitting = admission.seat().sitting();
        if (admission.isElsewhere()) {
            throw Refusal.of("attempt.other-device");
        }
        if (sitting != null && admission.stage() == Stage.OPEN) {
            collecting.handIn(sitting, admission.terms().rules(), clock.instant());
        }
    }

    /** Starts one exercise again on another variant. The best round counts. */
    public void newNumbers(Person who, long assignmentId, int position, String device) {
        Admission admission = admission(who, assignmentId, device);
        Sitting sitting = admission.seat().sitting();
        if (sitting == null || !admission.offersNewNumbers(clock.instant())) {
            throw Refusal.of("attempt.no-new-numbers");
        }
        Attempt last = open(who, assignmentId, position, device).attempt();
        AssignedExercise exercise = admission.assignment().exercises().get(position);
        attempts.nextRound(who.id(), last.courseId(), admission.assignment(), exercise, last.round() + 1);
        if (admission.stage() == Stage.HANDED_IN) {
            database.run(() -> {
                sittings.reopen(sitting, sitting.reopenedUntil());
                journal.lock(sitting);
            });
        }
    }

    /** Throws away a member of staff's own preview, so that they can go through it again. */
    public void resetPreview(Person who, long assignmentId) {
        access.requireStaff(who, assignments.get(who, assignmentId).courseId());
        database.run(() -> {
            rows.inAssignment(who.id(), assignmentId).forEach(rows::delete);
            sittings.delete(assignmentId, who.id());
        });
    }

    private void start(Sitting sitting, @Nullable Long courseId) {
        try {
            database.run(() -> sittings.insert(sitting, courseId));
        } catch (DuplicateKeyException begunInAnotherTab) {
            // That tab's start stands, and with it the time limit.
        }
    }

    private void move(Person who, Seat seat, Sitting sitting) {
        database.run(() -> {
            sittings.moveTo(sitting, seat.device());
            journal.lock(sitting);
            if (!seat.preview()) {
                Assignment assignment = seat.assignment();
                log.recordAbout(who, assignment.courseId(), who.id(), "attempt.logged.moved", assignment.title(), "");
            }
        });
    }

    private static @Nullable Long courseOf(Seat seat) {
        return seat.preview() ? null : seat.assignment().courseId();
    }
}
