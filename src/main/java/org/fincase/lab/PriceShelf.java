package org.fincase.lab;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fincase.lab.prices.PriceFile;
import org.fincase.tabular.Tables;
import org.fincase.text.Refusal;

/** Holds everybody's price files within one budget of memory. When that is spent, the longest unused make room. */
final class PriceShelf {
    static final int MAX_FILES = 100;
    static final long MAX_BYTES_EACH = 96L * Tables.MEGABYTE;
    static final Duration MAX_IDLE = Duration.ofHours(1);

    private record Held(List<PriceFile> files, long weight, Instant used) {}

    private final Map<Desk, Held> held = new HashMap<>();
    private final long budget;
    private final Clock clock;

    PriceShelf(long budget, Clock clock) {
        this.budget = budget;
        this.clock = clock;
    }

    /** Empty if the desk's files had to make room. */
    synchronized Optional<List<PriceFile>> take(Desk desk) {
        return Optional.ofNullable(held.computeIfPresent(
                        desk, (same, was) -> new Held(was.files(), was.weight(), clock.instant())))
                .map(Held::files);
    }

    synchronized void put(Desk desk, List<PriceFile> files) {
        long weight = files.stream().mapToLong(PriceFile::weight).sum();
        long most = Math.min(MAX_BYTES_EACH, budget);
        if (files.size() > MAX_FILES) {
            throw Refusal.of("lab.too-many-files", MAX_FILES);
        }
        if (weight > most) {
            throw Refusal.of("lab.too-much-held", most / Tables.MEGABYTE);
        }
        if (files.stream().mapToInt(file -> file.prices().size()).sum() > PriceFile.MAX_TICKERS) {
            throw Refusal.of("prices.too-many-tickers", PriceFile.MAX_TICKERS);
        }
        held.remove(desk);
        while (weight + held.values().stream().mapToLong(Held::weight).sum() > budget) {
            held.entrySet().stream()
                    .min(Comparator.comparing(entry -> entry.getValue().used()))
                    .map(Map.Entry::getKey)
                    .ifPresent(held::remove);
        }
        held.put(desk, new Held(List.copyOf(files), weight, clock.instant()));
    }

    synchronized void clear(Desk desk) {
        held.remove(desk);
    }

    synchronized void clearIdle() {
        held.values().removeIf(one -> one.used().plus(MAX_IDLE).isBefore(clock.instant()));
    }
}
