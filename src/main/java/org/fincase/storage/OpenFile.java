package org.fincase.storage;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.MVStoreException;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.jdbc.support.JdbcUtils;

/** The H2 file from one opening until it is closed or a write to it fails, with the connections of that time. */
final class OpenFile {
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
            // What a failed sync or a killed process left in the system's cache must be on disk before anyone reads it.
            sync();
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

    /** Returns once everything committed before this call is on disk. */
    void sync() {
        syncs.await();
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

    /** {@code CHECKPOINT SYNC} is not enough: it does not wait for what H2's own threads have yet to write. */
    private void force() {
        if (syncFailed) {
            throw new DataAccessResourceFailureException("An earlier write to the database file failed");
        }
        try {
            store.commit();
            store.executeFilestoreOperation(() -> {});
            store.sync();
        } catch (MVStoreException fault) {
            syncFailed = true;
            throw new DataAccessResourceFailureException(
                    "The database file could not be written: " + Faults.cause(fault), fault);
        }
    }

    private void drop() {
        engine.shutdownImmediately();
        JdbcUtils.closeConnection(keeper);
    }
}
