package org.fincase.storage;

import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

/** Lets commits that arrive together share one sync. Whoever it covered leaves at once, and never waits for the next. */
final class SharedSync {
    private final Runnable sync;
    private final Lock lock = new ReentrantLock();
    private final Condition ended = lock.newCondition();
    private long asked;
    private long covered;
    private boolean running;

    SharedSync(Runnable sync) {
        this.sync = sync;
    }

    /** Returns once a sync that began after this call has succeeded. */
    void await() {
        long covers;
        lock.lock();
        try {
            long mine = ++asked;
            while (running && covered < mine) {
                ended.awaitUninterruptibly();
            }
            if (covered >= mine) {
                return;
            }
            running = true;
            covers = asked;
        } finally {
            lock.unlock();
        }
        long reached = 0;
        try {
            sync.run();
            reached = covers;
        } finally {
            end(reached);
        }
    }

    private void end(long reached) {
        lock.lock();
        try {
            covered = Math.max(covered, reached);
            running = false;
            ended.signalAll();
        } finally {
            lock.unlock();
        }
    }
}
