package org.fincase.account;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.fincase.storage.Backup;
import org.fincase.storage.BackupFolder;
import org.fincase.text.Message;
import org.fincase.text.Refusal;
import org.springframework.stereotype.Service;

/** The site's backups, for the administrator alone: each holds everyone's work and password hashes. */
@Service
public class SiteBackups {
    private final BackupFolder folder;

    SiteBackups(BackupFolder folder) {
        this.folder = folder;
    }

    /** The backups, newest first, and why the last try failed if it did. */
    public record Overview(Path folder, int keep, List<Backup> backups, Optional<Message> failure) {}

    /** Empty for a throw-away database, which has none. */
    public Optional<Overview> overview(Person who) {
        Administration.require(who);
        return folder.path().map(path -> new Overview(path, folder.keep(), folder.list(), folder.failure()));
    }

    public Backup takeNow(Person who) {
        Administration.require(who);
        return folder.take(Backup.Reason.MANUAL);
    }

    public Backup find(Person who, String name) {
        Administration.require(who);
        return folder.list().stream()
                .filter(backup -> backup.name().equals(name))
                .findFirst()
                .orElseThrow(() -> Refusal.of("storage.backup.gone"));
    }
}
