package org.fincase.storage;

import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import javax.sql.DataSource;
import org.fincase.testing.Cli;
import org.fincase.testing.Postgres;
import org.fincase.testing.TestClock;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.mock.env.MockEnvironment;

/** The storage of one site, which a test starts and stops. It keeps three backups of each kind. */
final class Installation implements AutoCloseable {
    enum Engine {
        H2,
        POSTGRESQL
    }

    final TestClock clock = new TestClock();
    final DataFolder folder;
    final String url;
    Database database;
    BackupFolder backups;
    private DataSource source;

    Installation(Engine engine, Path data) {
        folder = new DataFolder(data);
        url = engine == Engine.H2 ? "" : Postgres.shared().newDatabase();
    }

    Installation start() {
        var settings =
                new StorageConfiguration(new MockEnvironment().withProperty("spring.datasource.url", url), "", "3");
        try {
            source = settings.dataSource(folder, clock);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
        database = new Database(source);
        backups = settings.backupFolder(source, folder, clock);
        return this;
    }

    /** For when it is not started. */
    DataSource direct() {
        return new DriverManagerDataSource(url.isEmpty() ? folder.url(DataFolder.DATABASE) : url);
    }

    Cli restore(Path backup) {
        return Cli.run(
                "restore", backup.toString(), "--fincase.data=" + folder.path(), "--spring.datasource.url=" + url);
    }

    void addPerson(String name) {
        database.run(() -> database.sql()
                .sql("insert into person (name, role, created_at) values (?, 'STUDENT', ?)")
                .params(name, Times.sql(Instant.EPOCH))
                .update());
    }

    List<String> people() {
        return database.sql()
                .sql("select name from person order by id")
                .query(String.class)
                .list();
    }

    @Override
    public void close() {
        try (folder) {
            if (source instanceof AutoCloseable open) {
                open.close();
            }
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }
}
