package org.fincase.bench;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;

/** Many people doing the same thing. */
final class Crowd {
    /** Enough at a time to keep the server busy. */
    static final int A_FEW = 8;

    private static final Duration PATIENCE = Duration.ofMinutes(15);

    private Crowd() {}

    /** Returns the seconds until the last is done. It fails if any of them does. */
    static <T> double each(List<T> people, int atOnce, Consumer<T> act) {
        ExecutorService threads = Executors.newFixedThreadPool(atOnce);
        List<Callable<Object>> acts = new ArrayList<>();
        people.forEach(person -> acts.add(Executors.callable(() -> act.accept(person))));
        long start = System.nanoTime();
        try {
            for (Future<Object> done : threads.invokeAll(acts, PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
                done.get();
            }
            return secondsSince(start);
        } catch (InterruptedException | ExecutionException e) {
            throw new AssertionError(e);
        } finally {
            threads.shutdownNow();
        }
    }

    static double secondsSince(long nanoTime) {
        return (System.nanoTime() - nanoTime) / 1e9;
    }

    static void waitUntil(long nanoTime) {
        while (nanoTime - System.nanoTime() > 0) {
            LockSupport.parkNanos(nanoTime - System.nanoTime());
        }
    }
}
