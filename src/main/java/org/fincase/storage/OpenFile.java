package org.fincase.storage;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.MVStoreException;
import org.springframework.dao.CannotAcquireLockException;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.jdbc.support.JdbcUtils;

/**
 * The H2 file from one opening until it is closed or a write to it fails, with the connections of that time.
 *
 * <p>H2 saves its tables, indexes and undo logs one after another. If a transaction moves on meanwhile, the file holds
 * half of it, and a crash just then leaves an index that disagrees with its table. So transactions and saves take turns,
 * and H2's own thread, which would save at any moment, is stopped.
 */
final class OpenFile {
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(1);

    private final Lock turn = new ReentrantLock(true);
    private final Connection keeper;
    private final org.h2.engine.Database engine;
    private final MVStore store;
    private final HikariDataSource pool;
    private final SharedSync syncs = new SharedSync(this::force);
    private volatile boolean syncFailed;

    /** @param mustExist so that a file which has gone is never replaced by an empty one */
    OpenFile(HikariConfig settings, boolean mustExist) throws SQLException {
        String url = settings.getJdbcUrl() + (mustExist ? ";IFEXISTS=TRUE" : "");
        keeper = DriverManager.getConnection(url, settings.getUsername(), settings.getPassword());
        engine = engineOf(keeper);
        store = engine.getStore().getMvStore();
        try {
            // Zero waits for that thread to end, but would also save at every commit.
            store.setAutoCommitDelay(0);
            store.setAutoCommitDelay(-1);
            // What a failed sync or a killed process left in the system's cache must be on disk before anyone reads it.
            syncs.await();
            pool = new HikariDataSource(settings);
        } catch (RuntimeException fault) {
            drop();
            throw new SQLException(fault.getMessage(), fault);
        }
    }

    static org.h2.engine.Database engineOf(Connection connection) throws SQLException {
        return ((SessionLocal) connection.unwrap(JdbcConnection.class).getSession()).getDatabase();
    }

    Connection connect() throws SQLException {
        return pool.getConnection();
    }

    boolean hasFailed() {
        return syncFailed || store.getPanicException() != null || store.isClosed();
    }

    boolean isInUse() {
        return !pool.isClosed() && pool.getHikariPoolMXBean().getActiveConnections() > 0;
    }

    long bytes() {
        return store.getFileStore().size();
    }

    /** Returns the transaction's result once its commit is on disk. */
    <T> T write(Supplier<T> transaction) {
        T result = inTurn(transaction);
        syncs.await();
        return result;
    }

    /** Rewrites the file without its dead space, unless it has failed: then it is left as a crash would leave it. */
    void close() throws SQLException {
        if (pool.isClosed()) {
            return;
        }
        pool.close();
        if (hasFailed()) {
            drop();
            return;
        }
        try (keeper;
                Statement statement = keeper.createStatement()) {
            statement.execute("SHUTDOWN COMPACT");
        }
    }

    /** The next transactions run while the disk syncs. */
    private void force() {
        if (syncFailed) {
            throw new DataAccessResourceFailureException("An earlier write to the database file failed");
        }
        try {
            inTurn(store::commit);
            store.sync();
        } catch (MVStoreException fault) {
            syncFailed = true;
            throw new DataAccessResourceFailureException(
                    "The database file could not be written: " + Faults.cause(fault), fault);
        }
    }

    private <T> T inTurn(Supplier<T> work) {
        try {
            if (!turn.tryLock(LONGEST_WAIT.toMillis(), TimeUnit.MILLISECONDS)) {
                throw new CannotAcquireLockException("Another write has held the database for over a minute");
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw new CannotAcquireLockException("The server is stopping", stopping);
        }
        try {
            return work.get();
        } finally {
            turn.unlock();
        }
    }

    private void drop() {
        engine.shutdownImmediately();
        JdbcUtils.closeConnection(keeper);
    }
}
