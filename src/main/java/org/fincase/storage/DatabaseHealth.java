package org.fincase.storage;

import java.io.File;
import java.sql.Connection;
import java.sql.SQLException;
import javax.sql.DataSource;
import org.springframework.boot.actuate.health.Health;
import org.springframework.boot.actuate.health.HealthIndicator;
import org.springframework.stereotype.Component;

/** Up while the database answers and, if it is the H2 file, its disk has room. */
@Component
class DatabaseHealth implements HealthIndicator {
    private static final long LEAST_FREE_BYTES = 10L << 20;
    private static final int PATIENCE_SECONDS = 3;

    private final DataSource source;
    private final File disk;

    DatabaseHealth(DataSource source, DataFolder folder) {
        this.source = source;
        this.disk = folder.path().toFile();
    }

    @Override
    public Health health() {
        boolean full = source instanceof EmbeddedStore && disk.getUsableSpace() < LEAST_FREE_BYTES;
        return (!full && answers() ? Health.up() : Health.down()).build();
    }

    private boolean answers() {
        try (Connection connection = source.getConnection()) {
            return connection.isValid(PATIENCE_SECONDS);
        } catch (SQLException lost) {
            return false;
        }
    }
}
