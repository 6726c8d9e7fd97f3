package org.fincase.demo;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;
import org.springframework.context.annotation.Primary;
import org.springframework.stereotype.Component;

/** The real time, except while the simulated class is living through its term. */
@DemoOnly
@Primary
@Component
class DemoClock extends Clock {
    private final Clock real = Clock.systemUTC();
    private volatile @Nullable Instant pretended;

    /** Null returns to the present. */
    void travelTo(@Nullable Instant time) {
        pretended = time;
    }

    void pass(Duration time) {
        pretended = instant().plus(time);
    }

    @Override
    public Instant instant() {
        Instant time = pretended;
        return time == null ? real.instant() : time;
    }

    @Override
    public ZoneId getZone() {
        return real.getZone();
    }

    @Override
    public Clock withZone(ZoneId zone) {
        return real.withZone(zone);
    }
}
