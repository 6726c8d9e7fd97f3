package org.fincase.gradebook;

import java.time.Clock;
import java.util.Optional;
import org.fincase.account.Person;
import org.fincase.classroom.Access;
import org.fincase.classroom.CourseLog;
import org.fincase.exercise.Step;
import org.fincase.storage.Database;
import org.fincase.storage.Times;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Marks given by hand. Any of the staff marks a reflection; only a lecturer overrides the marker, and says why. */
@Service
public class StepMarks {
    private final Database database;
    private final MarkedSteps steps;
    private final Access access;
    private final CourseLog log;
    private final Clock clock;

    StepMarks(Database database, MarkedSteps steps, Access access, CourseLog log, Clock clock) {
        this.database = database;
        this.steps = steps;
        this.access = access;
        this.log = log;
        this.clock = clock;
    }

    /** In marks, from 0 to the step's own. Null takes the mark back. */
    public void give(Person who, long attemptId, String stepId, @Nullable Double marks, String comment) {
        MarkedSteps.Found found = steps.forStaff(who, attemptId);
        long courseId = found.assignment().courseId();
        Step step = found.exercise().step(stepId);
        boolean reflection = step instanceof Step.Reflection;
        if (!reflection) {
            access.requireLecturer(who, courseId);
        }
        String remark = reflection ? Remarks.optional(comment) : Remarks.required(comment, "grades.remark.needed");
        Double automatic = reflection ? null : step.marks() * found.credits().getOrDefault(stepId, 0.0);
        database.run(() -> {
            Double before = take(attemptId, step).orElse(automatic);
            if (marks != null) {
                Remarks.requireWithin(marks, step.marks());
                database.sql()
                        .sql(
                                "insert into step_mark (attempt_id, step_id, credit, remark, marked_at) values (?, ?, ?, ?, ?)")
                        .params(attemptId, stepId, marks == 0 ? 0.0 : marks / step.marks(), remark)
                        .param(Times.sql(clock.instant()))
                        .update();
            }
            String action = marks == null
                    ? "grades.logged.step-restored"
                    : reflection ? "grades.logged.marked" : "grades.logged.step-overridden";
            String change = Remarks.change(
                    found.subject(stepId), Remarks.figure(before), Remarks.figure(marks == null ? automatic : marks));
            log.recordAbout(who, courseId, found.studentId(), action, change, remark);
        });
    }

    /** Removes the step's mark, and returns it. */
    private Optional<Double> take(long attemptId, Step step) {
        String mark = "from step_mark where attempt_id = ? and step_id = ?";
        Optional<Double> credit = database.sql()
                .sql("select credit " + mark)
                .params(attemptId, step.id())
                .query(Double.class)
                .optional();
        database.sql().sql("delete " + mark).params(attemptId, step.id()).update();
        return credit.map(share -> share * step.marks());
    }
}
