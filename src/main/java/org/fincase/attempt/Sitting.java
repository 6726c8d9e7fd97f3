package org.fincase.attempt;

import java.time.Instant;
import java.util.Optional;
import org.fincase.classroom.Terms;
import org.jspecify.annotations.Nullable;

/**
 * One person's go at an assignment, which covers all its exercises.
 *
 * @param reopenedUntil set by a lecturer, in place of the closing time and the time limit
 * @param device the browser that it was last entered from
 */
public record Sitting(
        long assignmentId,
        long personId,
        Instant startedAt,
        @Nullable Instant handedInAt,
        @Nullable Instant reopenedUntil,
        String device) {

    /** When work must stop. It follows the terms, so extra time given during an exam counts at once. */
    public Optional<Instant> ends(Terms terms) {
        return reopenedUntil == null ? terms.endOfWorkBegun(startedAt) : Optional.of(reopenedUntil);
    }

    public Stage stage(Terms terms, Instant now) {
        if (handedInAt != null) {
            return Stage.HANDED_IN;
        }
        return ends(terms).filter(end -> !now.isBefore(end)).isPresent() ? Stage.CLOSED : Stage.OPEN;
    }

    /** Whether time has run out on work that is handed in by itself. Other work just counts as it stood. */
    boolean hasTimedOut(Terms terms, Instant now) {
        return terms.rules().isTimed() && stage(terms, now) == Stage.CLOSED;
    }
}
