package org.fincase.bench;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * What a steady load cost. Each student acts once in every interval, from a moment of their own. A wait counts from when
 * the act was due, so a stalled server cannot hide by holding later acts back.
 *
 * @param waits in milliseconds, sorted
 * @param cpuMillis for each act
 * @param stolenMillis for each act: more than a little means that the machine was not alone
 * @param bytes for each act
 */
record Load(List<Double> waits, int errors, double cpuMillis, double stolenMillis, double bytes, double peakMegabytes) {
    private static final Duration TIME_TO_START_THREADS = Duration.ofSeconds(2);
    private static final int ERRORS_PRINTED = 3;

    /** Each act asserts its reply, and returns its bytes. A student who meets an error stops. */
    static Load of(Machine server, List<IntSupplier> students, int rounds, Duration interval) {
        long[] offsets =
                new Random(1).longs(students.size(), 0, interval.toNanos()).toArray();
        double[] waits = new double[students.size() * rounds];
        AtomicInteger done = new AtomicInteger();
        AtomicInteger errors = new AtomicInteger();
        AtomicLong bytes = new AtomicLong();
        double[] megabytes = new double[rounds];
        double cpuBefore = server.cpuMillis();
        double stolenBefore = Machine.stolenMillis();
        long start = System.nanoTime() + TIME_TO_START_THREADS.toNanos();
        Crowd.each(IntStream.range(0, students.size()).boxed().toList(), students.size(), nth -> {
            try {
                for (int round = 0; round < rounds; round++) {
                    long due = start + offsets[nth] + round * interval.toNanos();
                    Crowd.waitUntil(due);
                    bytes.addAndGet(students.get(nth).getAsInt());
                    waits[done.getAndIncrement()] = Crowd.secondsSince(due) * 1000;
                    megabytes[round] = Math.max(megabytes[round], server.databaseMegabytes());
                }
            } catch (AssertionError | RuntimeException error) {
                if (errors.incrementAndGet() <= ERRORS_PRINTED) {
                    error.printStackTrace();
                }
            }
        });
        double cpu = server.cpuMillis() - cpuBefore;
        printRounds(Arrays.copyOf(waits, done.get()), students.size());
        return new Load(
                Arrays.stream(waits, 0, done.get()).sorted().boxed().toList(),
                errors.get(),
                cpu / done.get(),
                (Machine.stolenMillis() - stolenBefore) / done.get(),
                bytes.doubleValue() / done.get(),
                Arrays.stream(megabytes).max().orElseThrow());
    }

    /** Shows whether the slow acts are spread over the run, or come together. */
    private static void printRounds(double[] waits, int students) {
        StringBuilder line = new StringBuilder("The 99th percentile in each round, in ms =");
        for (int from = 0; from + students <= waits.length; from += students) {
            line.append(' ').append(Math.round(StatUtils.percentile(waits, from, students, 99)));
        }
        System.out.println(line);
    }

    double percentile(int percent) {
        return waits.get((int) Math.ceil(waits.size() * percent / 100.0) - 1);
    }
}
