package org.fincase.classroom;

import java.io.Serializable;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What an extension gives. A time that is absent stays as the assignment has it. The opening can move either way, for
 * a separate sitting; the due and closing times only ever move later.
 */
public record Allowance(Schedule times, int extraMinutes) implements Serializable {
    public static final int MAX_EXTRA_MINUTES = 24 * 60;

    static final Allowance NONE = new Allowance(Schedule.ALWAYS, 0);

    /** A student with their own extension and their group's has the more generous of each, and their own opening. */
    Allowance and(Allowance group) {
        return new Allowance(
                new Schedule(
                        times.opens() == null ? group.times.opens() : times.opens(),
                        later(times.due(), group.times.due()),
                        later(times.closes(), group.times.closes())),
                Math.max(extraMinutes, group.extraMinutes));
    }

    /** Extra minutes also put back the due and closing times, which would otherwise cut them short. */
    Schedule extend(Schedule usual) {
        Instant due = usual.due() == null ? null : later(usual.due(), times.due());
        Instant closes = usual.closes() == null ? null : later(later(usual.closes(), times.closes()), times.due());
        Schedule ends = new Schedule(null, due, closes).moved(time -> time.plus(Duration.ofMinutes(extraMinutes)));
        return new Schedule(times.opens() == null ? usual.opens() : times.opens(), ends.due(), ends.closes());
    }

    private static @Nullable Instant later(@Nullable Instant one, @Nullable Instant other) {
        return one == null || (other != null && other.isAfter(one)) ? other : one;
    }
}
