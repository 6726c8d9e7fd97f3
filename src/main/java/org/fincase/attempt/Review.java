package org.fincase.attempt;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.fincase.account.Person;
import org.fincase.classroom.Access;
import org.fincase.classroom.Assignment;
import org.fincase.classroom.AssignmentRows;
import org.fincase.classroom.CourseLog;
import org.fincase.classroom.Students;
import org.fincase.exercise.Variant;
import org.fincase.storage.Database;
import org.fincase.text.Refusal;
import org.springframework.stereotype.Service;

/** What a course's staff may see of, and do to, their students' attempts. */
@Service
public class Review {
    private final Database database;
    private final Access access;
    private final Students students;
    private final AssignmentRows assignments;
    private final CourseLog log;
    private final SittingRows sittings;
    private final AttemptRows rows;
    private final Attempts attempts;
    private final Journal journal;
    private final Clock clock;

    Review(
            Database database,
            Access access,
            Students students,
            AssignmentRows assignments,
            CourseLog log,
            SittingRows sittings,
            AttemptRows rows,
            Attempts attempts,
            Journal journal,
            Clock clock) {
        this.database = database;
        this.access = access;
        this.students = students;
        this.assignments = assignments;
        this.log = log;
        this.sittings = sittings;
        this.rows = rows;
        this.attempts = attempts;
        this.journal = journal;
        this.clock = clock;
    }

    /**
     * One attempt, whole.
     *
     * @param drafts reflections and exam answers, by step, each with the time that it was last saved
     */
    public record History(Attempt attempt, Marks marks, List<Event> events, Map<String, Event> drafts) {}

    /** A student's attempts at the assignment's exercises, oldest first. */
    public List<History> histories(Person who, long assignmentId, long studentId) {
        Assignment assignment = forStaff(who, assignmentId);
        students.get(who, assignment.courseId(), studentId);
        return rows.inAssignment(studentId, assignmentId).stream()
                .map(attempt -> {
                    List<Event> events = journal.events(attempt.id());
                    Marks marks = Marks.of(attempts.variant(attempt), assignment.rules(), events);
                    return new History(attempt, marks, events, journal.drafts(attempt.id()));
                })
                .toList();
    }

    /** A student's variant of each of the assignment's exercises, dealt now if need be. It does not start their clock. */
    public List<Variant> variants(Person who, long assignmentId, long studentId) {
        Assignment assignment = forStaff(who, assignmentId);
        students.get(who, assignment.courseId(), studentId);
        return assignment.exercises().stream()
                .map(exercise ->
                        attempts.variant(attempts.assigned(studentId, assignment.courseId(), assignment, exercise)))
                .toList();
    }

    /** Lets a student go on, or begin, until the given time, whatever the assignment's own times say. */
    public void reopen(Person who, long assignmentId, long studentId, Instant until, String why) {
        Assignment assignment = assignments.get(assignmentId);
        access.requireLecturer(who, assignment.courseId());
        students.get(who, assignment.courseId(), studentId);
        if (!until.isAfter(clock.instant())) {
            throw Refusal.of("attempt.reopen-in-the-past");
        }
        database.run(() -> {
            Sitting sitting = sittings.find(assignmentId, studentId).orElseGet(() -> {
                Sitting begun = new Sitting(assignmentId, studentId, clock.instant(), null, null, "");
                sittings.insert(begun, assignment.courseId());
                return begun;
            });
            sittings.reopen(sitting, until);
            journal.lock(sitting);
            log.recordAbout(who, assignment.courseId(), studentId, "attempt.logged.reopened", assignment.title(), why);
        });
    }

    private Assignment forStaff(Person who, long assignmentId) {
        Assignment assignment = assignments.get(assignmentId);
        access.requireStaff(who, assignment.courseId());
        return assignment;
    }
}
