package org.fincase.classroom;

import java.io.Serializable;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** An assignment as it stands for one student: the schedule has their extensions in it. */
public record Terms(Rules rules, Schedule schedule, int extraMinutes, boolean released) implements Serializable {
    static Terms of(Rules rules, Schedule usual, boolean released, Allowance allowance) {
        return new Terms(rules, allowance.extend(usual), allowance.extraMinutes(), released);
    }

    /** With extra time. */
    public Optional<Duration> timeLimit() {
        return rules.timeLimitMinutes() == Rules.UNLIMITED
                ? Optional.empty()
                : Optional.of(Duration.ofMinutes((long) rules.timeLimitMinutes() + extraMinutes));
    }

    /** When work begun at this time must stop: at its time limit or at closing, whichever comes first. */
    public Optional<Instant> endOfWorkBegun(Instant start) {
        Instant closes = schedule.closes();
        return timeLimit()
                .map(start::plus)
                .filter(end -> closes == null || end.isBefore(closes))
                .or(() -> Optional.ofNullable(closes));
    }

    public boolean showsVerdicts() {
        return !rules.isExam() || released;
    }
}
