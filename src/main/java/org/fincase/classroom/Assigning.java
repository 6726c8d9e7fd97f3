package org.fincase.classroom;

import java.util.List;
import org.fincase.account.Person;
import org.fincase.catalog.Catalog;
import org.fincase.exercise.Exercise;
import org.fincase.storage.Database;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;

/** How a course's lecturers set and change assignments. */
@Service
public class Assigning {
    private final Database database;
    private final AssignmentRows rows;
    private final Access access;
    private final CourseLog log;
    private final Catalog catalog;
    private final ApplicationEventPublisher events;

    Assigning(
            Database database,
            AssignmentRows rows,
            Access access,
            CourseLog log,
            Catalog catalog,
            ApplicationEventPublisher events) {
        this.database = database;
        this.rows = rows;
        this.access = access;
        this.log = log;
        this.catalog = catalog;
        this.events = events;
    }

    public Assignment create(Person who, long courseId, AssignmentPlan plan) {
        return database.write(() -> {
            access.requireLecturer(who, courseId);
            AssignmentPlan checked = plan.checked();
            long id = rows.insert(courseId, checked);
            arrange(who, id, List.of(), checked.exerciseIds());
            log.record(who, courseId, "course.logged.assigned", checked.title(), "");
            return rows.get(id);
        });
    }

    /** Exercises that stay keep their versions. */
    public Assignment change(Person who, long id, AssignmentPlan plan) {
        long courseId = rows.get(id).courseId();
        access.asLecturer(who, courseId, () -> {
            Assignment before = rows.get(id);
            AssignmentPlan checked = plan.checked();
            if (!checked.equals(before.plan())) {
                rows.update(id, checked);
                arrange(who, id, before.exercises(), checked.exerciseIds());
                events.publishEvent(new AssignmentChanged(before, rows.get(id)));
                log.record(who, courseId, "course.logged.assignmentChanged", checked.title(), "");
            }
        });
        return rows.get(id);
    }

    /** As they were set, for all of the course's staff, whoever wrote them. */
    public List<Exercise> exercises(Person who, long id) {
        Assignment assignment = rows.get(id);
        access.requireStaff(who, assignment.courseId());
        return assignment.exercises().stream()
                .map(exercise -> catalog.version(exercise.version()))
                .toList();
    }

    /** Refused once a student has begun it. */
    public void delete(Person who, long id) {
        Assignment assignment = rows.get(id);
        access.asLecturer(who, assignment.courseId(), () -> {
            assignment.exercises().forEach(this::withdraw);
            database.sql().sql("delete from assignment where id = ?").param(id).update();
            log.record(who, assignment.courseId(), "course.logged.assignmentDeleted", assignment.title(), "");
        });
    }

    public void setReleased(Person who, long id, boolean released) {
        Assignment assignment = rows.get(id);
        access.asLecturer(who, assignment.courseId(), () -> {
            database.sql()
                    .sql("update assignment set released = ? where id = ?")
                    .params(released, id)
                    .update();
            String action = released ? "course.logged.released" : "course.logged.withheld";
            log.record(who, assignment.courseId(), action, assignment.title(), "");
        });
    }

    /** Gives new attempts another version of the exercise. It is part of a regrade, which moves the old ones and logs. */
    public void moveToVersion(Person who, long assignedExerciseId, String version) {
        access.asLecturer(
                who,
                rows.holding(assignedExerciseId).courseId(),
                () -> database.sql()
                        .sql("update assigned_exercise set version = ? where id = ?")
                        .params(version, assignedExerciseId)
                        .update());
    }

    private void arrange(Person who, long id, List<AssignedExercise> before, List<String> wanted) {
        before.stream().filter(old -> !wanted.contains(old.exerciseId())).forEach(this::withdraw);
        for (int position = 0; position < wanted.size(); position++) {
            String exerciseId = wanted.get(position);
            int kept = database.sql()
                    .sql("update assigned_exercise set position = ? where assignment_id = ? and exercise_id = ?")
                    .params(position, id, exerciseId)
                    .update();
            if (kept == 0) {
                rows.addExercise(
                        id,
                        position,
                        exerciseId,
                        catalog.current(who, exerciseId).version());
            }
        }
    }

    private void withdraw(AssignedExercise exercise) {
        events.publishEvent(new ExerciseWithdrawn(exercise.id()));
        database.sql()
                .sql("delete from assigned_exercise where id = ?")
                .param(exercise.id())
                .update();
    }
}
