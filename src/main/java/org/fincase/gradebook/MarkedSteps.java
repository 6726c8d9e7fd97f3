package org.fincase.gradebook;

import java.util.Map;
import org.fincase.account.Person;
import org.fincase.attempt.Progress;
import org.fincase.catalog.Catalog;
import org.fincase.classroom.Access;
import org.fincase.classroom.Assignment;
import org.fincase.classroom.AssignmentRows;
import org.fincase.exercise.Exercise;
import org.fincase.storage.Database;
import org.fincase.text.Refusal;
import org.springframework.stereotype.Component;

/** Finds the step of a student's attempt that a mark or a query is about, for the course's staff. */
@Component
class MarkedSteps {
    private final Database database;
    private final Access access;
    private final AssignmentRows assignments;
    private final Catalog catalog;

    MarkedSteps(Database database, Access access, AssignmentRows assignments, Catalog catalog) {
        this.database = database;
        this.access = access;
        this.assignments = assignments;
        this.catalog = catalog;
    }

    record Found(Assignment assignment, long studentId, Exercise exercise, Map<String, Double> credits) {
        String subject(String stepId) {
            return assignment.title() + " · " + stepId;
        }
    }

    /** An attempt that does not exist is refused in the same words as one of another course. */
    Found forStaff(Person who, long attemptId) {
        Found found = database.sql()
                .sql("""
                        select a.assigned_id, a.person_id, a.version, p.* from attempt a
                        join progress p on p.attempt_id = a.id where a.id = ? and a.course_id is not null""")
                .param(attemptId)
                .query((row, _n) -> new Row(
                        row.getLong("assigned_id"),
                        row.getLong("person_id"),
                        row.getString("version"),
                        Progress.read(row)))
                .optional()
                .map(row -> new Found(
                        assignments.holding(row.assignedId()),
                        row.personId(),
                        catalog.version(row.version()),
                        row.progress().credits()))
                .orElseThrow(() -> Refusal.of("course.access.notYours"));
        access.requireStaff(who, found.assignment().courseId());
        return found;
    }

    private record Row(long assignedId, long personId, String version, Progress progress) {}
}
