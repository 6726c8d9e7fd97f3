package org.fincase.classroom;

import java.io.Serializable;
import java.time.Instant;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.fincase.text.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * When work may be done. Without an opening it is open at once, without a due time it is never late, and without a
 * closing it never closes. Work at the very instant that it is due is on time; at the instant of closing it is refused.
 */
public record Schedule(
        @Nullable Instant opens,
        @Nullable Instant due,
        @Nullable Instant closes) implements Serializable {
    public static final Schedule ALWAYS = new Schedule(null, null, null);

    public boolean hasOpened(Instant now) {
        return opens == null || !now.isBefore(opens);
    }

    public boolean hasClosed(Instant now) {
        return closes != null && !now.isBefore(closes);
    }

    public boolean isOpen(Instant now) {
        return hasOpened(now) && !hasClosed(now);
    }

    public boolean isLate(Instant when) {
        return due != null && when.isAfter(due);
    }

    /** The time that a student should aim for. */
    public Optional<Instant> deadline() {
        return Optional.ofNullable(due == null ? closes : due);
    }

    /** Where only a due time was given, late work is not accepted. */
    public Schedule closingByDefaultWhenDue() {
        return closes == null ? new Schedule(opens, due, due) : this;
    }

    Schedule moved(UnaryOperator<Instant> move) {
        return new Schedule(
                opens == null ? null : move.apply(opens),
                due == null ? null : move.apply(due),
                closes == null ? null : move.apply(closes));
    }

    void requireInOrder() {
        if (opens != null && deadline().filter(end -> !end.isAfter(opens)).isPresent()) {
            throw Refusal.of("assignment.refused.endsBeforeOpening");
        }
        if (due != null && closes != null && closes.isBefore(due)) {
            throw Refusal.of("assignment.refused.closesBeforeDue");
        }
    }
}
