package org.fincase.attempt;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.fincase.exercise.Draw;
import org.fincase.storage.Database;
import org.fincase.storage.Times;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.support.GeneratedKeyHolder;
import org.springframework.stereotype.Component;

/** The {@code attempt} table. */
@Component
class AttemptRows {
    private final Database database;

    AttemptRows(Database database) {
        this.database = database;
    }

    /** Throws {@code DuplicateKeyException} if another tab has just begun the same round. */
    Attempt insert(Attempt attempt) {
        GeneratedKeyHolder key = new GeneratedKeyHolder();
        database.sql()
                .sql("""
                        insert into attempt (token, person_id, course_id, assigned_id, series, round, exercise_id,
                            version, draw, focus, started_at) values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""")
                .param(attempt.token())
                .param(attempt.personId())
                .param(attempt.courseId())
                .param(attempt.assignedId())
                .param(series(attempt.assignedId(), attempt.exerciseId()))
                .param(attempt.round())
                .param(attempt.exerciseId())
                .param(attempt.version())
                .param(attempt.draw().toJson())
                .param(String.join(" ", attempt.focus()))
                .param(Times.sql(attempt.startedAt()))
                .update(key, "id");
        long id = Objects.requireNonNull(key.getKey()).longValue();
        database.sql()
                .sql("insert into progress (attempt_id, revision, answered, earned, credits) values (?, 0, 0, 0, '')")
                .param(id)
                .update();
        return attempt.storedAs(id);
    }

    Optional<Attempt> find(long id) {
        return where("id = ?", id).stream().findFirst();
    }

    /** The person's latest round of an assigned exercise, or of practice where there is none. */
    Optional<Attempt> latest(long personId, @Nullable Long assignedId, String exerciseId) {
        String series = series(assignedId, exerciseId);
        return where("person_id = ? and series = ? order by round desc limit 1", personId, series).stream()
                .findFirst();
    }

    /** Every round of every exercise of the assignment. */
    List<Attempt> inAssignment(long personId, long assignmentId) {
        return where(
                "person_id = ? and assigned_id in (select id from assigned_exercise where assignment_id = ?) order by id",
                personId,
                assignmentId);
    }

    /** Everyone's, staff previews included. */
    List<Attempt> at(long assignedId) {
        return where("assigned_id = ? order by id", assignedId);
    }

    void move(Attempt attempt) {
        database.sql()
                .sql("update attempt set version = ?, draw = ? where id = ?")
                .params(attempt.version(), attempt.draw().toJson(), attempt.id())
                .update();
    }

    void delete(Attempt attempt) {
        database.sql()
                .sql("delete from attempt where id = ?")
                .param(attempt.id())
                .update();
    }

    private List<Attempt> where(String condition, Object... params) {
        return database.sql()
                .sql("select * from attempt where " + condition)
                .params(params)
                .query((row, _n) -> read(row))
                .list();
    }

    private static String series(@Nullable Long assignedId, String exerciseId) {
        return assignedId == null ? "practice " + exerciseId : "assigned " + assignedId;
    }

    private static Attempt read(ResultSet row) throws SQLException {
        String focus = row.getString("focus");
        return new Attempt(
                row.getLong("id"),
                row.getString("token"),
                row.getLong("person_id"),
                row.getObject("course_id", Long.class),
                row.getObject("assigned_id", Long.class),
                row.getInt("round"),
                row.getString("exercise_id"),
                row.getString("version"),
                Draw.parse(row.getString("draw")),
                focus.isEmpty() ? List.of() : List.of(focus.split(" ", -1)),
                Times.read(row, "started_at"));
    }
}
