package org.fincase.exercise;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The source of every variant: SplitMix64, written out because a variant number must mean the same in every release
 * and on every JDK. Each given and step has its own stream, so that adding one leaves the others' draws alone.
 */
public final class Chance {
    private static final long GOLDEN_GAMMA = 0x9E3779B97F4A7C15L;
    private static final long FNV_BASIS = 0xCBF29CE484222325L;
    private static final long FNV_PRIME = 0x100000001B3L;

    private long state;

    Chance(long seed) {
        state = seed;
    }

    /** The stream of one name, in one round of drawing a variant. */
    static Chance of(int variant, int round, String name) {
        long hash = FNV_BASIS;
        for (byte letter : name.getBytes(StandardCharsets.UTF_8)) {
            hash = (hash ^ (letter & 0xFF)) * FNV_PRIME;
        }
        return new Chance(mix(mix(mix(hash) + variant) + round));
    }

    long next() {
        state += GOLDEN_GAMMA;
        return mix(state);
    }

    int below(int bound) {
        return (int) Long.remainderUnsigned(next(), bound);
    }

    /** Fisher and Yates's shuffle, from the end. */
    <T> List<T> shuffled(List<T> items) {
        List<T> shuffled = new ArrayList<>(items);
        for (int last = shuffled.size() - 1; last > 0; last--) {
            Collections.swap(shuffled, last, below(last + 1));
        }
        return shuffled;
    }

    private static long mix(long seed) {
        long bits = (seed ^ (seed >>> 30)) * 0xBF58476D1CE4E5B9L;
        bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
        return bits ^ (bits >>> 31);
    }
}
