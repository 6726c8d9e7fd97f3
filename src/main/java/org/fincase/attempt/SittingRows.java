package org.fincase.attempt;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.fincase.storage.Database;
import org.fincase.storage.Times;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The {@code sitting} table. */
@Component
class SittingRows {
    private static final String ONE = "assignment_id = ? and person_id = ?";

    private final Database database;

    SittingRows(Database database) {
        this.database = database;
    }

    Optional<Sitting> find(long assignmentId, long personId) {
        return where(ONE, assignmentId, personId).stream().findFirst();
    }

    /** Students' sittings, without staff previews. */
    List<Sitting> ofStudents(long assignmentId) {
        return where("assignment_id = ? and course_id is not null", assignmentId);
    }

    List<Sitting> unfinished(long assignmentId) {
        return where("handed_in_at is null and assignment_id = ? and course_id is not null", assignmentId);
    }

    /** The exams and timed assignments that some student has not handed in. */
    List<Long> timedAssignmentsUnderWay() {
        return database.sql().sql("""
                        select id from assignment a where (mode = 'EXAM' or time_limit_minutes > 0) and exists (
                            select 1 from sitting
                            where handed_in_at is null and assignment_id = a.id and course_id is not null)""").query((row, _n) -> row.getLong(1)).list();
    }

    /** Whether some student is still working on it by a lecturer's leave. */
    boolean anyReopened(long assignmentId, Instant now) {
        return database.sql()
                .sql("""
                        select exists (select 1 from sitting
                            where handed_in_at is null and assignment_id = ? and reopened_until > ?)""")
                .param(assignmentId)
                .param(Times.sql(now))
                .query(Boolean.class)
                .single();
    }

    /** Throws {@code DuplicateKeyException} if another tab has just begun it. */
    void insert(Sitting sitting, @Nullable Long courseId) {
        database.sql()
                .sql(
                        "insert into sitting (assignment_id, person_id, device, course_id, started_at) values (?, ?, ?, ?, ?)")
                .params(sitting.assignmentId(), sitting.personId(), sitting.device())
                .param(courseId)
                .param(Times.sql(sitting.startedAt()))
                .update();
    }

    /** False if it was handed in already, as by another tab or another node. */
    boolean handIn(Sitting sitting, Instant at) {
        return set(sitting, "handed_in_at = ? where handed_in_at is null and", Times.sql(at));
    }

    void reopen(Sitting sitting, @Nullable Instant until) {
        set(sitting, "handed_in_at = null, reopened_until = ? where", Times.sql(until));
    }

    void moveTo(Sitting sitting, String device) {
        set(sitting, "device = ? where", device);
    }

    void delete(long assignmentId, long personId) {
        database.sql()
                .sql("delete from sitting where " + ONE)
                .params(assignmentId, personId)
                .update();
    }

    private boolean set(Sitting sitting, String change, @Nullable Object value) {
        return database.sql()
                        .sql("update sitting set " + change + " " + ONE)
                        .param(value)
                        .params(sitting.assignmentId(), sitting.personId())
                        .update()
                == 1;
    }

    private List<Sitting> where(String condition, Object... params) {
        return database.sql()
                .sql("select * from sitting where " + condition)
                .params(params)
                .query((row, _n) -> read(row))
                .list();
    }

    private static Sitting read(ResultSet row) throws SQLException {
        return new Sitting(
                row.getLong("assignment_id"),
                row.getLong("person_id"),
                Times.read(row, "started_at"),
                Times.readNullable(row, "handed_in_at"),
                Times.readNullable(row, "reopened_until"),
                row.getString("device"));
    }
}
