package org.fincase.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class SharedSyncTest {
    private final Semaphore disk = new Semaphore(0);
    private final AtomicInteger begun = new AtomicInteger();
    private volatile int failing;

    private final SharedSync syncs = new SharedSync(() -> {
        int nth = begun.incrementAndGet();
        disk.acquireUninterruptibly();
        if (nth == failing) {
            throw new IllegalStateException("The disk is full");
        }
    });

    @Test
    void commitsThatArriveDuringASyncShareTheNextOne() {
        CompletableFuture<Void> first = commit();
        List<CompletableFuture<Void>> later = List.of(commit(), commit(), commit());

        disk.release();
        first.join();
        await().until(() -> begun.get() == 2);
        assertThat(later).noneMatch(CompletableFuture::isDone);

        disk.release();
        later.forEach(CompletableFuture::join);
        assertThat(begun).hasValue(2);
    }

    @Test
    void aSyncThatFailsCoversNobody() {
        failing = 2;
        List<CompletableFuture<Void>> commits = List.of(commit(), commit(), commit());

        disk.release(3);

        await().until(() -> commits.stream().allMatch(CompletableFuture::isDone));
        assertThat(commits)
                .filteredOn(CompletableFuture::isCompletedExceptionally)
                .hasSize(1);
        assertThat(begun).hasValue(3);
    }

    /** Returns once it is waiting. */
    private CompletableFuture<Void> commit() {
        return CompletableFuture.runAsync(syncs::await, task -> {
            Thread thread = new Thread(task);
            thread.start();
            await().until(() -> thread.getState() == Thread.State.WAITING);
        });
    }
}
