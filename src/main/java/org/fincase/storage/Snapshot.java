package org.fincase.storage;

import java.io.IOException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import javax.sql.DataSource;
import org.flywaydb.core.api.MigrationVersion;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVStore;

/** A view of every table as of one moment, which holds nobody up while it is read. */
record Snapshot(Connection connection) {
    interface Reader {
        void read(Snapshot snapshot) throws SQLException, IOException;
    }

    static void read(DataSource source, Reader reader) throws SQLException, IOException {
        try (Connection connection = source.getConnection()) {
            boolean h2 = connection.isWrapperFor(JdbcConnection.class);
            // H2's "repeatable read" fixes each table only when it is first read.
            connection.setTransactionIsolation(
                    h2 ? Connection.TRANSACTION_SERIALIZABLE : Connection.TRANSACTION_REPEATABLE_READ);
            connection.setAutoCommit(false);
            if (h2) {
                readH2(connection, reader);
            } else {
                reader.read(new Snapshot(connection));
            }
        }
    }

    /** The last migration that was applied. */
    String schemaVersion() throws SQLException {
        MigrationVersion latest = MigrationVersion.EMPTY;
        try (Statement statement = connection.createStatement();
                ResultSet applied = statement.executeQuery("select \"version\" from \"" + Schema.HISTORY
                        + "\" where \"success\" and \"version\" is not null")) {
            while (applied.next()) {
                MigrationVersion version = MigrationVersion.fromVersion(applied.getString(1));
                latest = version.compareTo(latest) > 0 ? version : latest;
            }
        }
        return latest.getVersion();
    }

    /** Left to itself, H2 copies each result before giving a row, and reuses an old page's space after 45 seconds. */
    private static void readH2(Connection connection, Reader reader) throws SQLException, IOException {
        MVStore store = OpenFile.engineOf(connection).getStore().getMvStore();
        MVStore.TxCounter kept = store.registerVersionUsage();
        try (Statement statement = connection.createStatement()) {
            statement.execute("set lazy_query_execution true");
            try {
                reader.read(new Snapshot(connection));
            } finally {
                statement.execute("set lazy_query_execution false");
            }
        } finally {
            store.deregisterVersionUsage(kept);
        }
    }
}
