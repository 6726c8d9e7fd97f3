package org.fincase.gradebook;

import java.time.Clock;
import java.util.Objects;
import org.fincase.account.Person;
import org.fincase.attempt.Work;
import org.fincase.classroom.Access;
import org.fincase.classroom.Assignment;
import org.fincase.classroom.CourseLog;
import org.fincase.storage.Database;
import org.fincase.storage.Times;
import org.fincase.text.Refusal;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Students' questions about a step's mark, and the staff's replies. */
@Service
public class Queries {
    public static final int MAX_PER_STEP = 3;

    private final Database database;
    private final Access access;
    private final Scripts scripts;
    private final MarkedSteps steps;
    private final StepMarks marks;
    private final CourseLog log;
    private final Clock clock;

    Queries(
            Database database,
            Access access,
            Scripts scripts,
            MarkedSteps steps,
            StepMarks marks,
            CourseLog log,
            Clock clock) {
        this.database = database;
        this.access = access;
        this.scripts = scripts;
        this.steps = steps;
        this.marks = marks;
        this.log = log;
        this.clock = clock;
    }

    /** A step has one open query at a time, and none while its verdict is secret. */
    public void ask(Person who, Work work, String stepId, String question) {
        String text = Remarks.required(question, "grades.query.empty");
        Script.Line line = scripts.own(who, work)
                .flatMap(script -> script.line(stepId))
                .orElseThrow(() -> Refusal.of("grades.query.too-early"));
        if (!line.canBeQueried()) {
            throw Refusal.of("grades.query.enough", MAX_PER_STEP);
        }
        Assignment assignment = Objects.requireNonNull(work.seat()).assignment();
        access.requireStudent(who, assignment.courseId());
        database.run(() -> {
            database.sql()
                    .sql(
                            "insert into step_query (attempt_id, step_id, question, reply, asked_at) values (?, ?, ?, '', ?)")
                    .params(work.attempt().id(), stepId, text)
                    .param(Times.sql(clock.instant()))
                    .update();
            log.recordAbout(
                    who,
                    assignment.courseId(),
                    who.id(),
                    "grades.logged.queried",
                    assignment.title() + " · " + stepId,
                    text);
        });
    }

    /** With new marks for the step, if they are not null. */
    public void reply(Person who, long queryId, String reply, @Nullable Double newMarks) {
        Query query = database.sql()
                .sql("select * from step_query where id = ?")
                .param(queryId)
                .query((row, _n) -> Query.read(row))
                .optional()
                .orElseThrow(() -> Refusal.of("course.access.notYours"));
        MarkedSteps.Found found = steps.forStaff(who, query.attemptId());
        String text = Remarks.required(reply, "grades.query.no-reply");
        database.run(() -> {
            int answered = database.sql()
                    .sql("update step_query set reply = ?, replied_at = ? where id = ? and replied_at is null")
                    .param(text)
                    .param(Times.sql(clock.instant()))
                    .param(queryId)
                    .update();
            if (answered == 0) {
                throw Refusal.of("grades.query.answered");
            }
            log.recordAbout(
                    who,
                    found.assignment().courseId(),
                    found.studentId(),
                    "grades.logged.replied",
                    found.subject(query.stepId()),
                    text);
            if (newMarks != null) {
                marks.give(who, query.attemptId(), query.stepId(), newMarks, text);
            }
        });
    }
}
