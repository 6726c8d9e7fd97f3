package org.fincase.storage;

import java.sql.SQLException;
import javax.sql.DataSource;
import org.fincase.text.Refusal;
import org.slf4j.LoggerFactory;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Looks often, rather than at a set hour, so that a laptop which is off at night is backed up too. */
@Component
class Upkeep {
    private final DataSource source;
    private final BackupFolder backups;

    Upkeep(DataSource source, BackupFolder backups) {
        this.source = source;
        this.backups = backups;
    }

    @Scheduled(initialDelayString = "1m", fixedDelayString = "10m")
    void run() throws SQLException {
        try {
            backups.takeDailyIfDue();
        } catch (Refusal failed) {
            LoggerFactory.getLogger(Upkeep.class).error(failed.getMessage());
        }
        if (source instanceof EmbeddedStore embedded) {
            embedded.compactIfQuiet();
        }
    }
}
