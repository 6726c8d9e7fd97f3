package org.fincase.catalog;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fincase.exercise.Exercise;
import org.fincase.exercise.ExerciseReader;
import org.fincase.storage.Database;
import org.fincase.storage.Times;
import org.fincase.text.Refusal;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.stereotype.Component;

/** The stored versions. A version never changes, so every node may cache it. */
@Component
class Versions {
    private static final int MOST_CACHED = 300;

    private final Database database;
    private final Clock clock;
    private final Cache<String, Exercise> cache =
            Caffeine.newBuilder().maximumSize(MOST_CACHED).build();

    Versions(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    Exercise get(String version) {
        return cache.get(version, this::load);
    }

    /** Oldest first. */
    List<Edition> of(String exerciseId) {
        return database.sql()
                .sql(
                        "select version, stored_at from exercise_version where exercise_id = ? order by stored_at, version")
                .param(exerciseId)
                .query((row, place) -> new Edition(place + 1, row.getString("version"), Times.read(row, "stored_at")))
                .list();
    }

    /** Does nothing if the version is stored already. */
    void keep(Exercise exercise, String copiedFrom) {
        if (idOf(exercise.version()).isEmpty()) {
            database.run(() -> insert(exercise, copiedFrom));
        }
        cache.put(exercise.version(), exercise);
    }

    private void insert(Exercise exercise, String copiedFrom) {
        database.sql()
                .sql("insert into exercise_version (version, exercise_id, copied_from, stored_at) values (?, ?, ?, ?)")
                .params(exercise.version(), exercise.id(), copiedFrom, Times.sql(clock.instant()))
                .update();
        exercise.files()
                .forEach((name, content) -> database.sql()
                        .sql("insert into exercise_file (version, name, content) values (?, ?, ?)")
                        .params(exercise.version(), name, content)
                        .update());
    }

    private Optional<String> idOf(String version) {
        return database.sql()
                .sql("select exercise_id from exercise_version where version = ?")
                .param(version)
                .query(String.class)
                .optional();
    }

    private Exercise load(String version) {
        String id = idOf(version).orElseThrow(() -> Refusal.of("catalog.no-version"));
        Map<String, byte[]> files = new HashMap<>();
        RowCallbackHandler collect = row -> files.put(row.getString("name"), row.getBytes("content"));
        database.sql()
                .sql("select name, content from exercise_file where version = ?")
                .param(version)
                .query(collect);
        return ExerciseReader.read(id, files);
    }
}
