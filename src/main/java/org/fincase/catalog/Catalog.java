package org.fincase.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fincase.account.Person;
import org.fincase.exercise.Exercise;
import org.fincase.storage.Database;
import org.fincase.text.Refusal;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Service;

/** The exercises that the site offers, and who may see each. A null person is a visitor. */
@Service
public class Catalog {
    private static final String VISIBLE = """
            select version from draft
            where version is not null
              and (audience = 'EVERYONE' or owner_id = :who or (audience = 'LECTURERS' and :lecturer = 1))
            """;

    private final Database database;
    private final Versions versions;
    private final Installed installed;
    private final boolean visitors;

    Catalog(
            Database database,
            Versions versions,
            Installed installed,
            @Value("${fincase.visitors:true}") boolean visitors) {
        this.database = database;
        this.versions = versions;
        this.installed = installed;
        this.visitors = visitors;
    }

    /** In teaching order. Those from the folder of extra exercises are for lecturers, since they may be for exams. */
    public List<Exercise> visibleTo(@Nullable Person who) {
        if (who == null && !visitors) {
            return List.of();
        }
        List<Exercise> visible = new ArrayList<>(installed.bundled().values());
        if (who != null && who.isLecturer()) {
            visible.addAll(installed.extra().values());
        }
        visible.addAll(published(who, "", ""));
        visible.sort(Exercise.TEACHING_ORDER);
        return visible;
    }

    /** One that is not theirs to see is refused just as one that does not exist. */
    public Exercise current(@Nullable Person who, String id) {
        if (who == null && !visitors) {
            throw Refusal.of("catalog.no-visitors");
        }
        return installed
                .find(id)
                .filter(found -> installed.bundled().containsKey(id) || (who != null && who.isLecturer()))
                .or(() -> published(who, "and exercise_id = :id", id).stream().findFirst())
                .orElseThrow(() -> Refusal.of("exercise.unknown", id));
    }

    /** Any version that was ever offered, whoever asks: for services that have checked access, and never for views. */
    public Exercise version(String version) {
        return versions.get(version);
    }

    /** What a regrade would move to. An exercise that is offered no longer stays at its last version. */
    public String latestVersion(String id) {
        return installed
                .find(id)
                .map(Exercise::version)
                .or(() -> publishedVersion(id))
                .or(() -> versions.of(id).stream().map(Edition::version).reduce((older, newer) -> newer))
                .orElseThrow(() -> Refusal.of("exercise.unknown", id));
    }

    /** The published copies of an exercise that this lecturer can see: how one corrects an exercise of someone else's. */
    public List<Exercise> copiesOf(Person who, String id) {
        return published(who, "and copied_from = :id order by id", id);
    }

    private Optional<String> publishedVersion(String id) {
        return database.sql()
                .sql("select version from draft where exercise_id = ?")
                .param(id)
                .query(String.class)
                .optional();
    }

    private List<Exercise> published(@Nullable Person who, String condition, String id) {
        return database
                .sql()
                .sql(VISIBLE + condition)
                .param("who", who == null ? -1 : who.id())
                .param("lecturer", who != null && who.isLecturer() ? 1 : 0)
                .param("id", id)
                .query(String.class)
                .list()
                .stream()
                .map(versions::get)
                .toList();
    }
}
