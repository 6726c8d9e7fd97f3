package org.fincase.attempt;

import java.time.Instant;
import java.util.Optional;
import org.fincase.classroom.Terms;

/** Where a student stands with an assignment. */
public enum Stage {
    NOT_YET_OPEN,
    NOT_STARTED,
    OPEN,
    HANDED_IN,
    /** Begun, and not handed in before it closed. */
    CLOSED,
    /** Closed without having been begun. */
    MISSED;

    public static Stage of(Optional<Sitting> sitting, Terms terms, Instant now) {
        if (sitting.isPresent()) {
            return sitting.get().stage(terms, now);
        }
        if (terms.schedule().hasClosed(now)) {
            return MISSED;
        }
        return terms.schedule().hasOpened(now) ? NOT_STARTED : NOT_YET_OPEN;
    }

    public boolean isOver() {
        return this == HANDED_IN || this == CLOSED || this == MISSED;
    }
}
