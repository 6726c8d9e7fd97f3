package org.fincase.classroom;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.fincase.storage.Database;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.support.GeneratedKeyHolder;
import org.springframework.stereotype.Component;

/** The tables of assignments. It asks nobody's leave, so it is for services that have checked, never for views. */
@Component
public class AssignmentRows {
    private static final Comparator<Assignment> BY_DEADLINE = Comparator.comparing(
                    (Assignment assignment) -> assignment.schedule().deadline().orElse(Instant.MAX))
            .thenComparingLong(Assignment::id);

    private final Database database;

    AssignmentRows(Database database) {
        this.database = database;
    }

    public Assignment get(long id) {
        return first(where("a.id = ?", id));
    }

    /** The assignment that has this assigned exercise. */
    public Assignment holding(long assignedExerciseId) {
        return first(where("a.id = (select assignment_id from assigned_exercise where id = ?)", assignedExerciseId));
    }

    /** By deadline, with those that have none last. */
    public List<Assignment> inCourse(long courseId) {
        return where("a.course_id = ?", courseId);
    }

    /** The condition calls the assignment {@code a}. */
    List<Assignment> where(String condition, @Nullable Object... params) {
        Map<Long, List<AssignedExercise>> exercises = database
                .sql()
                .sql("select x.* from assignment a join assigned_exercise x on x.assignment_id = a.id where "
                        + condition + " order by x.position")
                .params(params)
                .query((row, _n) -> Map.entry(
                        row.getLong("assignment_id"),
                        new AssignedExercise(
                                row.getLong("id"), row.getString("exercise_id"), row.getString("version"))))
                .list()
                .stream()
                .collect(Collectors.groupingBy(
                        Map.Entry::getKey, Collectors.mapping(Map.Entry::getValue, Collectors.toList())));
        if (exercises.isEmpty()) {
            return List.of();
        }
        return database
                .sql()
                .sql("select * from assignment a where " + condition)
                .params(params)
                .query((row, _n) -> new Assignment(
                        row.getLong("id"),
                        row.getLong("course_id"),
                        row.getString("title"),
                        row.getDouble("weight"),
                        exercises.getOrDefault(row.getLong("id"), List.of()),
                        AssignmentColumns.rules(row),
                        AssignmentColumns.schedule(row, ""),
                        row.getBoolean("published"),
                        row.getBoolean("released")))
                .list()
                .stream()
                .sorted(BY_DEADLINE)
                .toList();
    }

    long insert(long courseId, AssignmentPlan plan) {
        Map<String, @Nullable Object> columns = AssignmentColumns.of(plan);
        columns.put("course_id", courseId);
        GeneratedKeyHolder key = new GeneratedKeyHolder();
        database.sql()
                .sql("insert into assignment (" + String.join(", ", columns.keySet()) + ") values (:"
                        + String.join(", :", columns.keySet()) + ")")
                .params(columns)
                .update(key, "id");
        return Objects.requireNonNull(key.getKeyAs(Long.class));
    }

    void update(long id, AssignmentPlan plan) {
        Map<String, @Nullable Object> columns = AssignmentColumns.of(plan);
        String settings = columns.keySet().stream()
                .map(column -> column + " = :" + column)
                .collect(Collectors.joining(", "));
        database.sql()
                .sql("update assignment set " + settings + " where id = :id")
                .params(columns)
                .param("id", id)
                .update();
    }

    void addExercise(long assignmentId, int position, String exerciseId, String version) {
        database.sql()
                .sql(
                        "insert into assigned_exercise (assignment_id, position, exercise_id, version) values (?, ?, ?, ?)")
                .params(assignmentId, position, exerciseId, version)
                .update();
    }

    private static Assignment first(List<Assignment> found) {
        return found.stream().findFirst().orElseThrow(Access::notYours);
    }
}
