package org.fincase.storage;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.pool.HikariPool.PoolInitializationException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Clock;
import javax.sql.DataSource;
import org.fincase.text.Refusal;
import org.h2.api.ErrorCode;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/** Opens and upgrades the database: an H2 file in the data folder, unless {@code spring.datasource.url} names another. */
@Configuration(proxyBeanMethods = false)
class StorageConfiguration {
    static final String POSTGRESQL = "jdbc:postgresql:";
    private static final String IN_MEMORY = "jdbc:h2:mem:";
    private static final String H2_FILE = "jdbc:h2:(?!mem:|tcp:|ssl:).+";

    private final Environment settings;
    private final String url;
    private final String backupFolder;
    private final int keep;

    StorageConfiguration(
            Environment settings,
            @Value("${fincase.backups.folder:}") String backupFolder,
            @Value("${fincase.backups.keep:14}") String keep) {
        if (!keep.matches("[1-9]\\d{0,5}")) {
            throw Refusal.of("storage.backup.keep", keep);
        }
        this.settings = settings;
        this.url = settings.getProperty("spring.datasource.url", "");
        this.backupFolder = backupFolder;
        this.keep = Integer.parseInt(keep);
    }

    @Bean
    Clock clock() {
        return Clock.systemUTC();
    }

    @Bean
    DataFolder dataFolder(@Value("${fincase.data}") String path) {
        return new DataFolder(Path.of(path));
    }

    @Bean
    DataSource dataSource(DataFolder folder, Clock clock) throws SQLException {
        if (url.isEmpty() || url.matches(H2_FILE)) {
            return embedded(folder, clock);
        }
        if (!url.startsWith(POSTGRESQL) && !url.startsWith(IN_MEMORY)) {
            throw Refusal.of("storage.database.address");
        }
        HikariConfig pool = pool(url);
        if (url.startsWith(POSTGRESQL)) {
            folder.create();
            // Else a request would wait for ever on a database that has dropped off the network.
            pool.getDataSourceProperties().putIfAbsent("socketTimeout", "60");
        }
        HikariDataSource source;
        try {
            source = new HikariDataSource(pool);
        } catch (PoolInitializationException fault) {
            throw Refusal.of("storage.database.unreachable", Faults.cause(fault));
        }
        try {
            // Outside the pool, since a migration may take longer than its time-out.
            upgrade(new DriverManagerDataSource(url, pool.getUsername(), pool.getPassword()), folder, clock);
            return source;
        } catch (RuntimeException fault) {
            source.close();
            throw fault;
        }
    }

    @Bean
    BackupFolder backupFolder(DataSource source, DataFolder folder, Clock clock) {
        Path path = backupFolder.isEmpty()
                ? folder.path().resolve("backups")
                : Path.of(backupFolder).toAbsolutePath();
        return new BackupFolder(source, url.startsWith(IN_MEMORY) ? null : path, keep, clock);
    }

    private EmbeddedStore embedded(DataFolder folder, Clock clock) throws SQLException {
        folder.claim();
        System.out.println("FinCase keeps its data in " + folder.path());
        EmbeddedStore store;
        try {
            store = new EmbeddedStore(pool(url.isEmpty() ? folder.url(DataFolder.DATABASE) : url));
        } catch (SQLException fault) {
            throw fault.getErrorCode() == ErrorCode.DATABASE_ALREADY_OPEN_1
                    ? Refusal.of("storage.folder.in-use", folder.path().toString())
                    : Refusal.of(
                            "storage.database.unreadable",
                            folder.file(DataFolder.DATABASE).toString(),
                            Faults.cause(fault));
        }
        try {
            return store.durably(() -> {
                upgrade(store, folder, clock);
                return store;
            });
        } catch (RuntimeException fault) {
            store.close();
            throw fault;
        }
    }

    private void upgrade(DataSource source, DataFolder folder, Clock clock) {
        new Schema(source).upgrade(() -> {
            Backup before = backupFolder(source, folder, clock).take(Backup.Reason.UPGRADE);
            System.out.println("Upgrading the database. It is backed up as " + before.file());
        });
    }

    private HikariConfig pool(String address) {
        HikariConfig pool = new HikariConfig();
        pool.setJdbcUrl(address);
        pool.setUsername(settings.getProperty("spring.datasource.username"));
        pool.setPassword(settings.getProperty("spring.datasource.password"));
        Binder.get(settings).bind("spring.datasource.hikari", Bindable.ofInstance(pool));
        return pool;
    }
}
