package org.fincase.attempt;

import java.time.Clock;
import java.time.ZoneId;
import java.util.List;
import org.fincase.account.Person;
import org.fincase.classroom.Access;
import org.fincase.classroom.Assignment;
import org.fincase.classroom.AssignmentRows;
import org.fincase.classroom.CourseLog;
import org.fincase.classroom.Courses;
import org.fincase.exercise.Exercise;
import org.fincase.storage.Database;
import org.fincase.text.Lang;
import org.fincase.text.Refusal;
import org.fincase.workbook.ModelFinding;
import org.fincase.workbook.Stamp;
import org.fincase.workbook.WorkbookWriter;
import org.springframework.stereotype.Service;

/** What a course's staff may see of their students' workbooks, and their judgement of cells that need one. */
@Service
public class WorkbookReview {
    /** One attempt's workbooks; {@code scored} says whether live formulas are worth marks. */
    public record Submission(
            long attemptId,
            Exercise exercise,
            ZoneId zone,
            boolean scored,
            List<Workbooks.KeptFile> files,
            List<ModelCell> model) {}

    /** A student with cells that could not be recalculated. */
    public record Waiting(long assignmentId, String assignment, long studentId, String student, int cells) {}

    private final Database database;
    private final Access access;
    private final Courses courses;
    private final AssignmentRows assignments;
    private final CourseLog log;
    private final AttemptRows attemptRows;
    private final Attempts attempts;
    private final Journal journal;
    private final WorkbookRows rows;
    private final Clock clock;

    WorkbookReview(
            Database database,
            Access access,
            Courses courses,
            AssignmentRows assignments,
            CourseLog log,
            AttemptRows attemptRows,
            Attempts attempts,
            Journal journal,
            WorkbookRows rows,
            Clock clock) {
        this.database = database;
        this.access = access;
        this.courses = courses;
        this.assignments = assignments;
        this.log = log;
        this.attemptRows = attemptRows;
        this.attempts = attempts;
        this.journal = journal;
        this.rows = rows;
        this.clock = clock;
    }

    public List<Waiting> waiting(Person who, long courseId) {
        access.requireStaff(who, courseId);
        return rows.waiting(courseId);
    }

    /** The student's attempts that have a workbook, oldest first. */
    public List<Submission> submissions(Person who, long assignmentId, long studentId) {
        Assignment assignment = forStaff(who, assignmentId);
        ZoneId zone = courses.get(who, assignment.courseId()).zone();
        return attemptRows.inAssignment(studentId, assignmentId).stream()
                .filter(attempt -> attempt.courseId() != null)
                .map(attempt -> new Submission(
                        attempt.id(),
                        attempts.variant(attempt).exercise(),
                        zone,
                        assignment.rules().modelShare() > 0,
                        rows.files(attempt.id()),
                        rows.cells(attempt.id())))
                .filter(submission -> !submission.files().isEmpty())
                .toList();
    }

    public byte[] file(Person who, long assignmentId, long attemptId, long fileId) {
        return rows.content(attempt(forStaff(who, assignmentId), attemptId).id(), fileId)
                .orElseThrow(() -> Refusal.of("upload.file-gone"));
    }

    /** With this student's numbers, to set beside their own. */
    public byte[] solved(Person who, long assignmentId, long attemptId, Lang lang) {
        Attempt attempt = attempt(forStaff(who, assignmentId), attemptId);
        return WorkbookWriter.solved(
                attempts.variant(attempt), Stamp.ofAttempt(attempt.exerciseId(), attempt.token()), lang);
    }

    /** Settles whether a cell that could not be recalculated is a live formula. It can be judged again. */
    public void judge(Person who, long assignmentId, long attemptId, String stepId, int cell, boolean live) {
        Assignment assignment = forStaff(who, assignmentId);
        Attempt attempt = attempt(assignment, attemptId);
        database.run(() -> {
            journal.lock(attemptId);
            ModelCell judged = rows.cells(attemptId).stream()
                    .filter(one ->
                            one.isAt(stepId, cell) && one.status() == ModelFinding.Status.UNKNOWN && one.live() != null)
                    .findFirst()
                    .orElseThrow(() -> Refusal.of("upload.nothing-to-judge"))
                    .judged(live);
            rows.save(attemptId, judged);
            Event event = Workbooks.liveEvent(
                    stepId, ModelCell.liveShare(rows.cells(attemptId), stepId).orElseThrow(), clock.instant());
            Marks after = Marks.of(attempts.variant(attempt), assignment.rules(), journal.events(attemptId))
                    .after(event);
            journal.append(attemptId, event, after);
            journal.score(attemptId, after);
            log.recordAbout(
                    who,
                    assignment.courseId(),
                    attempt.personId(),
                    live ? "upload.logged.live" : "upload.logged.typed",
                    assignment.title() + " · " + stepId + " · " + judged.address(),
                    "");
        });
    }

    private Assignment forStaff(Person who, long assignmentId) {
        Assignment assignment = assignments.get(assignmentId);
        access.requireStaff(who, assignment.courseId());
        return assignment;
    }

    private Attempt attempt(Assignment assignment, long attemptId) {
        return attemptRows
                .find(attemptId)
                .filter(attempt -> attempt.courseId() != null)
                .filter(attempt -> attemptRows
                        .inAssignment(attempt.personId(), assignment.id())
                        .contains(attempt))
                .orElseThrow(() -> Refusal.of("attempt.gone"));
    }
}
