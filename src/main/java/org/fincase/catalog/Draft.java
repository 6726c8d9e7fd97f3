package org.fincase.catalog;

import java.time.Instant;
import java.util.Map;
import org.fincase.exercise.Examined;
import org.fincase.exercise.ExerciseReader;

/**
 * A lecturer's own exercise as last saved, sound or not.
 *
 * @param exerciseId empty, as is {@code version}, until it is first published
 * @param version the one that students and colleagues get
 * @param copiedFrom the id of the exercise that it began as a copy of, or empty
 */
public record Draft(
        long id,
        String exerciseId,
        String version,
        String copiedFrom,
        Audience audience,
        int revision,
        Instant editedAt,
        Map<String, byte[]> files) {
    public boolean isPublished() {
        return !version.isEmpty();
    }

    public Examined examine() {
        return ExerciseReader.examine(isPublished() ? exerciseId : "draft", files);
    }

    /** A copy of its files to read or change. */
    public Manuscript manuscript() {
        return new Manuscript(files);
    }

    Draft with(Map<String, byte[]> content) {
        return new Draft(id, exerciseId, version, copiedFrom, audience, revision, editedAt, content);
    }
}
