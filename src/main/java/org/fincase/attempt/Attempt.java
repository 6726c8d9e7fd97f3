package org.fincase.attempt;

import java.time.Instant;
import java.util.List;
import org.fincase.exercise.Draw;
import org.jspecify.annotations.Nullable;

/**
 * One person's variant of one version of an exercise.
 *
 * @param id {@link #NOT_STORED} for a visitor's, which lives in memory
 * @param token stands for it outside the server, and tells nothing about its variant
 * @param courseId null for practice, and for staff viewing an assignment as a student would
 * @param assignedId the assigned exercise; null for practice
 * @param round counts from 1, and rises each time the student takes new numbers
 * @param focus the steps being practised; empty for all
 */
public record Attempt(
        long id,
        String token,
        long personId,
        @Nullable Long courseId,
        @Nullable Long assignedId,
        int round,
        String exerciseId,
        String version,
        Draw draw,
        List<String> focus,
        Instant startedAt) {
    static final long NOT_STORED = 0;

    public Attempt {
        focus = List.copyOf(focus);
    }

    public boolean isStored() {
        return id != NOT_STORED;
    }

    Attempt storedAs(long newId) {
        return new Attempt(
                newId, token, personId, courseId, assignedId, round, exerciseId, version, draw, focus, startedAt);
    }

    Attempt movedTo(String newVersion, Draw kept) {
        return new Attempt(
                id, token, personId, courseId, assignedId, round, exerciseId, newVersion, kept, focus, startedAt);
    }
}
