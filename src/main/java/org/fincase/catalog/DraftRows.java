package org.fincase.catalog;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.fincase.account.Person;
import org.fincase.exercise.Exercise;
import org.fincase.exercise.ExerciseFiles;
import org.fincase.storage.Database;
import org.fincase.storage.Times;
import org.fincase.text.Refusal;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.support.GeneratedKeyHolder;
import org.springframework.stereotype.Component;

/** The {@code draft} and {@code draft_file} tables. A draft is only ever found through its owner. */
@Component
class DraftRows {
    static final int MOST_DRAFTS = 300;

    private final Database database;
    private final Clock clock;

    DraftRows(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    /** The last edited first. */
    List<Long> idsOf(Person who) {
        if (!who.isLecturer()) {
            throw Refusal.of("catalog.lecturers-only");
        }
        return database.sql()
                .sql("select id from draft where owner_id = ? order by edited_at desc, id desc")
                .param(who.id())
                .query(Long.class)
                .list();
    }

    /** The row is read before the files, so a save in between makes this draft stale and never wrong. */
    Draft get(Person who, long id) {
        return database.sql()
                .sql("select * from draft where id = ? and owner_id = ?")
                .params(id, who.id())
                .query((row, _n) -> read(row))
                .optional()
                .filter(found -> who.isLecturer())
                .map(found -> found.with(filesOf(id)))
                .orElseThrow(() -> Refusal.of("catalog.not-yours"));
    }

    Draft insert(Person who, String copiedFrom, Map<String, byte[]> files) {
        return database.write(() -> {
            if (idsOf(who).size() >= MOST_DRAFTS) {
                throw Refusal.of("catalog.too-many-drafts", MOST_DRAFTS);
            }
            GeneratedKeyHolder key = new GeneratedKeyHolder();
            database.sql()
                    .sql(
                            "insert into draft (owner_id, copied_from, audience, revision, edited_at) values (?, ?, ?, 0, ?)")
                    .params(who.id(), copiedFrom, Audience.OWNER.name(), Times.sql(clock.instant()))
                    .update(key, "id");
            return save(who, get(who, Objects.requireNonNull(key.getKey()).longValue()), files);
        });
    }

    /** Writes only the files that differ. Refused if the draft has been saved since {@code seen} was read. */
    Draft save(Person who, Draft seen, Map<String, byte[]> files) {
        if (files.size() > ExerciseFiles.MOST_FILES
                || files.values().stream().mapToLong(content -> content.length).sum() > ExerciseFiles.MOST_BYTES) {
            throw Refusal.of("catalog.too-large", ExerciseFiles.MOST_FILES, ExerciseFiles.MOST_BYTES / 1024);
        }
        return database.write(() -> {
            Map<String, byte[]> stored = get(who, seen.id()).files();
            requireChanged(database.sql()
                    .sql("update draft set revision = revision + 1, edited_at = ? where id = ? and revision = ?")
                    .params(Times.sql(clock.instant()), seen.id(), seen.revision())
                    .update());
            stored.forEach((name, content) -> {
                if (!Arrays.equals(content, files.get(name))) {
                    database.sql()
                            .sql("delete from draft_file where draft_id = ? and name = ?")
                            .params(seen.id(), name)
                            .update();
                }
            });
            files.forEach((name, content) -> {
                if (!Arrays.equals(content, stored.get(name))) {
                    database.sql()
                            .sql("insert into draft_file (draft_id, name, content) values (?, ?, ?)")
                            .params(seen.id(), name, content)
                            .update();
                }
            });
            return get(who, seen.id());
        });
    }

    /** Only if the draft is still as it was when it was checked. */
    void markPublished(Draft checked, Exercise exercise) {
        requireChanged(database.sql()
                .sql("""
                        update draft set exercise_id = :exercise, version = :version
                        where id = :id and revision = :revision and (exercise_id is null or exercise_id = :exercise)""")
                .param("exercise", exercise.id())
                .param("version", exercise.version())
                .param("id", checked.id())
                .param("revision", checked.revision())
                .update());
    }

    void share(Draft draft, Audience audience) {
        database.run(() -> database.sql()
                .sql("update draft set audience = ? where id = ?")
                .params(audience.name(), draft.id())
                .update());
    }

    void delete(Draft draft) {
        database.run(() -> database.sql()
                .sql("delete from draft where id = ?")
                .param(draft.id())
                .update());
    }

    private static void requireChanged(int rows) {
        if (rows == 0) {
            throw Refusal.of("catalog.changed-elsewhere");
        }
    }

    private Map<String, byte[]> filesOf(long id) {
        Map<String, byte[]> files = new HashMap<>();
        RowCallbackHandler collect = row -> files.put(row.getString("name"), row.getBytes("content"));
        database.sql()
                .sql("select name, content from draft_file where draft_id = ?")
                .param(id)
                .query(collect);
        return Map.copyOf(files);
    }

    private static Draft read(ResultSet row) throws SQLException {
        return new Draft(
                row.getLong("id"),
                Objects.toString(row.getString("exercise_id"), ""),
                Objects.toString(row.getString("version"), ""),
                row.getString("copied_from"),
                Audience.valueOf(row.getString("audience")),
                row.getInt("revision"),
                Times.read(row, "edited_at"),
                Map.of());
    }
}
