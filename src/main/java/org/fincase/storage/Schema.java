package org.fincase.storage;

import java.util.Arrays;
import javax.sql.DataSource;
import org.fincase.text.Refusal;
import org.fincase.text.Release;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.MigrationInfoService;
import org.flywaydb.core.api.MigrationVersion;

/** The migrations in {@code db/migration}, applied to a database. */
record Schema(DataSource source) {
    static final String HISTORY = "flyway_schema_history";

    /** Brings the database up to this release. If it has tables and is behind, it is backed up first. */
    void upgrade(Runnable backUp) {
        try {
            Flyway flyway = flyway(MigrationVersion.LATEST);
            MigrationInfoService state = flyway.info();
            MigrationInfo[] applied = state.applied();
            if (Arrays.stream(applied).anyMatch(step -> !step.getState().isResolved())) {
                throw Refusal.of("storage.database.newer", Release.version());
            }
            if (Arrays.stream(applied).anyMatch(step -> step.getState().isFailed())) {
                throw Refusal.of("storage.database.half-upgraded");
            }
            if (applied.length > 0 && state.pending().length > 0) {
                backUp.run();
            }
            flyway.migrate();
        } catch (FlywayException fault) {
            throw Refusal.of("storage.database.not-upgraded", Faults.cause(fault));
        }
    }

    /** Makes the tables of an empty database as they were at this version. */
    void createAsOf(String version) {
        boolean known = Arrays.stream(flyway(MigrationVersion.LATEST).info().pending())
                .anyMatch(step -> step.getVersion().getVersion().equals(version));
        if (!known) {
            throw Refusal.of("storage.restore.newer", Release.version());
        }
        flyway(MigrationVersion.fromVersion(version)).migrate();
    }

    private Flyway flyway(MigrationVersion target) {
        return Flyway.configure(Schema.class.getClassLoader())
                .dataSource(source)
                .table(HISTORY)
                .target(target)
                .load();
    }
}
