package org.fincase.catalog;

import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import org.fincase.account.Person;
import org.fincase.exercise.Check;
import org.fincase.exercise.Examined;
import org.fincase.exercise.ExerciseReader;
import org.fincase.exercise.Finding;
import org.fincase.storage.Database;
import org.fincase.text.Refusal;
import org.springframework.stereotype.Service;

/** Turns drafts into versions. A new version changes no assignment and no attempt: only a regrade does that. */
@Service
public class Publishing {
    private final SecureRandom chance = new SecureRandom();
    private final Database database;
    private final DraftRows rows;
    private final Versions versions;

    Publishing(Database database, DraftRows rows, Versions versions) {
        this.database = database;
        this.rows = rows;
        this.versions = versions;
    }

    /** Runs the whole check, and publishes the draft unless one of the findings is a fault. */
    public List<Finding> publish(Person who, long id) {
        Draft draft = rows.get(who, id);
        Examined examined =
                ExerciseReader.examine(draft.isPublished() ? draft.exerciseId() : newId(draft), draft.files());
        List<Finding> findings = Check.of(examined);
        if (findings.stream().noneMatch(Finding::isFault)) {
            database.run(() -> {
                versions.keep(examined.sound(), draft.copiedFrom());
                rows.markPublished(draft, examined.sound());
            });
        }
        return findings;
    }

    public void share(Person who, long id, Audience audience) {
        rows.share(rows.get(who, id), audience);
    }

    /** Oldest first. */
    public List<Edition> editions(Person who, long id) {
        return versions.of(rows.get(who, id).exerciseId());
    }

    /** Makes the draft what one of its published versions was. */
    public Draft restore(Person who, Draft seen, String version) {
        if (editions(who, seen.id()).stream()
                .noneMatch(edition -> edition.version().equals(version))) {
            throw Refusal.of("catalog.no-version");
        }
        return rows.save(who, seen, versions.get(version).files());
    }

    /** Its ending keeps it apart from a colleague's of the same title, and from any folder or future bundled exercise. */
    private String newId(Draft draft) {
        String stem = Drafts.folderName(draft);
        String id;
        do {
            id = stem + "-" + HexFormat.of().toHexDigits(chance.nextLong(), 6);
        } while (!versions.of(id).isEmpty());
        return id;
    }
}
