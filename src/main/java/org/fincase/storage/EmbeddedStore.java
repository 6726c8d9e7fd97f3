package org.fincase.storage;

import com.zaxxer.hikari.HikariConfig;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.jdbc.datasource.AbstractDataSource;

/**
 * The H2 file. After a failed write, as on a full disk, H2 is of no more use until it is opened again, which the next
 * request does. Whatever was not on disk is then gone, so no page shows an answer that a crash could take back.
 */
final class EmbeddedStore extends AbstractDataSource implements AutoCloseable {
    /** The growth, beyond doubling, that is worth a pause to take back. */
    static final long SLACK_BYTES = 32L << 20;

    private static final Logger LOG = LoggerFactory.getLogger(EmbeddedStore.class);
    private static final Duration PATIENCE = Duration.ofSeconds(3);
    private static final Duration RETRY = Duration.ofSeconds(1);

    /** Shared by each write from its start to its sync, so that it is synced in the opening that committed it. */
    private final ReentrantReadWriteLock gate = new ReentrantReadWriteLock();

    private final HikariConfig settings;
    private volatile OpenFile file;
    private volatile boolean written;
    private long nextTry = System.nanoTime();
    private long compactBytes;
    private boolean closed;

    private interface Use<T> {
        T of(OpenFile open) throws SQLException;
    }

    EmbeddedStore(HikariConfig settings) throws SQLException {
        this.settings = settings;
        this.file = new OpenFile(settings, false);
    }

    @Override
    public Connection getConnection() throws SQLException {
        return whileOpen(OpenFile::connect);
    }

    @Override
    public Connection getConnection(String user, String password) throws SQLException {
        throw new SQLFeatureNotSupportedException();
    }

    /** Returns the transaction's result once its commit is on disk. */
    <T> T durably(Supplier<T> transaction) {
        written = true;
        try {
            return whileOpen(open -> open.write(transaction));
        } catch (SQLException fault) {
            throw new DataAccessResourceFailureException(fault.getMessage(), fault);
        }
    }

    /** Takes back the space that a busy hour left, if nothing was written since the last call. Requests wait for it. */
    void compactIfQuiet() throws SQLException {
        boolean quiet = !written;
        written = false;
        if (quiet && gate.writeLock().tryLock()) {
            try {
                if (!closed && !file.hasFailed() && file.bytes() > 2 * compactBytes + SLACK_BYTES && drain()) {
                    reopen();
                    compactBytes = file.bytes();
                }
            } finally {
                gate.writeLock().unlock();
            }
        }
    }

    @Override
    public void close() throws SQLException {
        gate.writeLock().lock();
        try {
            closed = true;
            file.close();
        } finally {
            gate.writeLock().unlock();
        }
    }

    private <T> T whileOpen(Use<T> use) throws SQLException {
        if (file.hasFailed() && gate.getReadHoldCount() == 0) {
            recover();
        }
        gate.readLock().lock();
        try {
            if (file.hasFailed()) {
                throw new SQLException("The database file is closed after a failed write. Is the disk full?");
            }
            return use.of(file);
        } finally {
            gate.readLock().unlock();
        }
    }

    private void recover() throws SQLException {
        try {
            if (!gate.writeLock().tryLock(PATIENCE.toMillis(), TimeUnit.MILLISECONDS)) {
                return;
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            return;
        }
        try {
            if (!closed && file.hasFailed() && System.nanoTime() - nextTry >= 0) {
                try {
                    if (drain()) {
                        reopen();
                        LOG.warn("The database file was opened again after a failed write. Is the disk full?");
                    }
                } finally {
                    nextTry = System.nanoTime() + RETRY.toNanos();
                }
            }
        } finally {
            gate.writeLock().unlock();
        }
    }

    /** A connection of the old opening that was used later would make H2 forget the new one. */
    private boolean drain() {
        long giveUp = System.nanoTime() + PATIENCE.toNanos();
        while (file.isInUse() && System.nanoTime() - giveUp < 0) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(10));
        }
        return !file.isInUse();
    }

    private void reopen() throws SQLException {
        file.close();
        file = new OpenFile(settings, true);
    }
}
