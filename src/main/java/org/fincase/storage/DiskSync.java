package org.fincase.storage;

import com.zaxxer.hikari.HikariDataSource;
import java.util.concurrent.atomic.AtomicLong;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;

/**
 * Forces commits to disk. H2 keeps a commit in memory for a while, and would lose it in a crash; PostgreSQL syncs by
 * itself. Commits that arrive while a sync is running share the next one.
 */
@Component
class DiskSync {
    private final JdbcTemplate jdbc;
    private final boolean needed;
    private final AtomicLong committed = new AtomicLong();
    private long synced;

    DiskSync(HikariDataSource source) {
        this.jdbc = new JdbcTemplate(source);
        this.needed = source.getJdbcUrl().startsWith("jdbc:h2:");
    }

    /** Returns once everything committed before this call is on disk. */
    void await() {
        if (!needed) {
            return;
        }
        long mine = committed.incrementAndGet();
        synchronized (this) {
            if (synced < mine) {
                long covered = committed.get();
                jdbc.execute("CHECKPOINT SYNC");
                synced = covered;
            }
        }
    }
}
