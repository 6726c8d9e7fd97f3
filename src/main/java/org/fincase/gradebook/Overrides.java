package org.fincase.gradebook;

import java.util.function.BiConsumer;
import org.fincase.account.Person;
import org.fincase.classroom.Access;
import org.fincase.classroom.Assignment;
import org.fincase.classroom.AssignmentRows;
import org.fincase.classroom.CourseLog;
import org.fincase.storage.Database;
import org.fincase.text.Numbers;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** A lecturer's own grades and totals. Each needs a reason, which the student sees and the log keeps. */
@Service
public class Overrides {
    private final Database database;
    private final Access access;
    private final AssignmentRows assignments;
    private final Gradebooks gradebooks;
    private final CourseLog log;

    Overrides(Database database, Access access, AssignmentRows assignments, Gradebooks gradebooks, CourseLog log) {
        this.database = database;
        this.access = access;
        this.assignments = assignments;
        this.gradebooks = gradebooks;
        this.log = log;
    }

    /** Out of 10, with no late penalty. */
    public void setGrade(Person who, long assignmentId, long studentId, double score, String why) {
        decide(who, assignmentId, studentId, "grades.logged.overridden", why, (assignment, remark) -> {
            Remarks.requireWithin(score, Grade.SCALE);
            insert(assignment, studentId, Numbers.round(score, Grade.DECIMALS), remark);
        });
    }

    /** Leaves the assignment out of the student's total. */
    public void excuse(Person who, long assignmentId, long studentId, String why) {
        decide(
                who,
                assignmentId,
                studentId,
                "grades.logged.excused",
                why,
                (assignment, remark) -> insert(assignment, studentId, null, remark));
    }

    /** Takes back an override or an excusal. */
    public void restoreGrade(Person who, long assignmentId, long studentId, String why) {
        decide(who, assignmentId, studentId, "grades.logged.restored", why, (_assignment, _remark) -> {});
    }

    /** Out of 10; null takes the override back. */
    public void setTotal(Person who, long courseId, long studentId, @Nullable Double score, String why) {
        access.requireLecturer(who, courseId);
        String remark = Remarks.required(why, "grades.remark.needed");
        database.run(() -> {
            String before = total(who, courseId, studentId);
            database.sql()
                    .sql("delete from total_override where course_id = ? and person_id = ?")
                    .params(courseId, studentId)
                    .update();
            if (score != null) {
                Remarks.requireWithin(score, Grade.SCALE);
                database.sql()
                        .sql("insert into total_override (course_id, person_id, score, remark) values (?, ?, ?, ?)")
                        .params(courseId, studentId, Numbers.round(score, Total.DECIMALS), remark)
                        .update();
            }
            String action = score == null ? "grades.logged.total-restored" : "grades.logged.total-overridden";
            log.recordAbout(
                    who,
                    courseId,
                    studentId,
                    action,
                    Remarks.change("Σ", before, total(who, courseId, studentId)),
                    remark);
        });
    }

    private void decide(
            Person who,
            long assignmentId,
            long studentId,
            String action,
            String why,
            BiConsumer<Assignment, String> decision) {
        Assignment assignment = assignments.get(assignmentId);
        access.requireLecturer(who, assignment.courseId());
        String remark = Remarks.required(why, "grades.remark.needed");
        database.run(() -> {
            String before = grade(who, assignmentId, studentId);
            database.sql()
                    .sql("delete from grade_override where assignment_id = ? and person_id = ?")
                    .params(assignmentId, studentId)
                    .update();
            decision.accept(assignment, remark);
            String change = Remarks.change(assignment.title(), before, grade(who, assignmentId, studentId));
            log.recordAbout(who, assignment.courseId(), studentId, action, change, remark);
        });
    }

    private void insert(Assignment assignment, long studentId, @Nullable Double score, String remark) {
        database.sql()
                .sql(
                        "insert into grade_override (assignment_id, course_id, person_id, remark, score) values (?, ?, ?, ?, ?)")
                .params(assignment.id(), assignment.courseId(), studentId, remark)
                .param(score)
                .update();
    }

    private String grade(Person who, long assignmentId, long studentId) {
        return Remarks.figure(
                gradebooks.result(who, assignmentId, studentId).grade().score());
    }

    private String total(Person who, long courseId, long studentId) {
        return Remarks.figure(gradebooks
                .ofStudent(who, courseId, studentId)
                .lines()
                .get(0)
                .total()
                .score());
    }
}
