package org.fincase.storage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.Optional;
import javax.sql.DataSource;
import org.fincase.text.Refusal;
import org.flywaydb.core.api.FlywayException;
import org.springframework.boot.logging.LogLevel;
import org.springframework.boot.logging.LoggingSystem;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/**
 * Makes a database from a backup or from an H2 installation, with no server running. The tables are made as they were
 * then, and the server's next start upgrades them. If anything fails, nothing is changed.
 */
public final class Restoring {
    private static final String STAGED = "restoring";

    public record Count(int tables, long rows) {}

    /** What was loaded, and where the database that was there before has been put. */
    public record Restored(Count count, Optional<Path> replaced) {}

    public record Postgres(String url, String user, String password) {}

    private Restoring() {}

    public static Restored intoFolder(Path backupFile, Path data, Instant now) throws IOException {
        BackupFile backup = new BackupFile(backupFile);
        String version = backup.checkedSchemaVersion();
        try (DataFolder folder = new DataFolder(data)) {
            folder.claim();
            Path staged = folder.file(STAGED);
            Files.deleteIfExists(staged);
            try {
                Count count = stage(backup, version, new DriverManagerDataSource(folder.url(STAGED)));
                Path live = folder.file(DataFolder.DATABASE);
                Optional<Path> replaced = Optional.empty();
                if (Files.exists(live)) {
                    replaced = Optional.of(Files.move(live, folder.file("replaced-" + Backup.STAMP.format(now))));
                }
                Files.move(staged, live);
                return new Restored(count, replaced);
            } finally {
                Files.deleteIfExists(staged);
            }
        }
    }

    public static Count intoPostgres(Path backupFile, Postgres postgres) throws IOException {
        BackupFile backup = new BackupFile(backupFile);
        String version = backup.checkedSchemaVersion();
        DataSource target = requireEmpty(postgres);
        boolean done = false;
        try {
            Count count = load(backup, version, target);
            done = true;
            return count;
        } finally {
            if (!done) {
                dropTables(target);
            }
        }
    }

    /** The H2 file stays as it is. */
    public static Count move(Path data, Postgres postgres) throws IOException {
        try (DataFolder folder = new DataFolder(data)) {
            Path file = folder.file(DataFolder.DATABASE);
            if (!Files.exists(file)) {
                throw Refusal.of("storage.move.nothing", folder.path().toString());
            }
            folder.claim();
            requireEmpty(postgres);
            Path copy = Files.createTempFile(folder.path(), "moving-", ".tmp");
            try {
                new BackupFile(copy).write(new DriverManagerDataSource(folder.url(DataFolder.DATABASE)));
                return intoPostgres(copy, postgres);
            } catch (SQLException fault) {
                throw Refusal.of("storage.database.unreadable", file.toString(), Faults.cause(fault));
            } finally {
                Files.delete(copy);
            }
        }
    }

    private static Count stage(BackupFile backup, String version, DataSource target) throws IOException {
        try (Connection keeper = target.getConnection();
                Statement statement = keeper.createStatement()) {
            Count count = load(backup, version, target);
            statement.execute("SHUTDOWN COMPACT");
            return count;
        } catch (SQLException fault) {
            throw failed(fault);
        }
    }

    private static Count load(BackupFile backup, String version, DataSource target) throws IOException {
        LoggingSystem.get(Restoring.class.getClassLoader()).setLogLevel("org.flywaydb", LogLevel.OFF);
        try (Connection connection = target.getConnection()) {
            new Schema(target).createAsOf(version);
            return new Loading(backup, connection).run();
        } catch (SQLException | FlywayException fault) {
            throw failed(fault);
        }
    }

    private static DataSource requireEmpty(Postgres postgres) {
        if (!postgres.url().startsWith(StorageConfiguration.POSTGRESQL)) {
            throw Refusal.of("storage.database.address");
        }
        DriverManagerDataSource target = new DriverManagerDataSource(postgres.url());
        if (!postgres.user().isEmpty()) {
            target.setUsername(postgres.user());
        }
        if (!postgres.password().isEmpty()) {
            target.setPassword(postgres.password());
        }
        try (Connection connection = target.getConnection()) {
            if (!StoredTable.names(connection).isEmpty()) {
                throw Refusal.of("storage.restore.not-empty");
            }
            return target;
        } catch (SQLException fault) {
            throw Refusal.of("storage.database.unreachable", Faults.cause(fault));
        }
    }

    /** The database had none, so all are this run's own. */
    private static void dropTables(DataSource target) {
        try (Connection connection = target.getConnection();
                Statement statement = connection.createStatement()) {
            for (String table : StoredTable.names(connection)) {
                statement.execute("drop table " + statement.enquoteIdentifier(table, true) + " cascade");
            }
        } catch (SQLException fault) {
            throw Refusal.of("storage.database.unreachable", Faults.cause(fault));
        }
    }

    private static Refusal failed(Exception fault) {
        return Refusal.of("storage.restore.failed", Faults.cause(fault));
    }
}
