package org.fincase.storage;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.fincase.storage.Backup.Reason;
import org.fincase.text.Message;
import org.fincase.text.Refusal;
import org.jspecify.annotations.Nullable;

/** Takes backups into a folder, and keeps the newest few for each reason. It does not check who is asking. */
public final class BackupFolder {
    /** A backup must not take the last of a disk that answers are being saved to. */
    static final long SPARE_BYTES = 64L << 20;

    private static final Duration DAY = Duration.ofDays(1);
    private static final String UNFINISHED = ".unfinished";

    private final DataSource source;
    private final @Nullable Path folder;
    private final int keep;
    private final Clock clock;
    private volatile @Nullable Message failure;

    /** @param folder null for a throw-away database, which must not see or push out a real one's backups */
    BackupFolder(DataSource source, @Nullable Path folder, int keep, Clock clock) {
        this.source = source;
        this.folder = folder;
        this.keep = keep;
        this.clock = clock;
    }

    public Optional<Path> path() {
        return Optional.ofNullable(folder);
    }

    public int keep() {
        return keep;
    }

    /** Why the last try failed, if it did. */
    public Optional<Message> failure() {
        return Optional.ofNullable(failure);
    }

    /** Newest first. */
    public List<Backup> list() {
        if (folder == null || !Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.flatMap(file -> Backup.at(file).stream())
                    .sorted(Comparator.comparing(Backup::taken).reversed())
                    .toList();
        } catch (IOException fault) {
            throw Refusal.of("storage.backup.failed", folder.toString(), Faults.cause(fault));
        }
    }

    public synchronized Backup take(Reason reason) {
        if (folder == null) {
            throw Refusal.of("storage.backup.throw-away");
        }
        try {
            Backup backup = write(folder, reason);
            rotate(backup);
            failure = null;
            return backup;
        } catch (IOException | SQLException fault) {
            Message why = Message.of("storage.backup.failed", folder.toString(), Faults.cause(fault));
            failure = why;
            throw new Refusal(why);
        }
    }

    /** One dated in the future, by a clock that was wrong, does not count. */
    void takeDailyIfDue() {
        Instant now = clock.instant();
        boolean recent = list().stream()
                .filter(backup -> backup.reason() == Reason.DAILY)
                .anyMatch(backup -> backup.taken().isAfter(now.minus(DAY))
                        && !backup.taken().isAfter(now));
        if (folder != null && !recent) {
            take(Reason.DAILY);
        }
    }

    private Backup write(Path into, Reason reason) throws IOException, SQLException {
        Files.createDirectories(into);
        clearUnfinished(into);
        long likely = list().stream().mapToLong(Backup::bytes).findFirst().orElse(0);
        if (Files.getFileStore(into).getUsableSpace() < likely + SPARE_BYTES) {
            throw new IOException("The disk is nearly full");
        }
        Path file = into.resolve(Backup.name(clock.instant(), reason));
        Path unfinished = Files.createTempFile(into, "fincase-", UNFINISHED);
        try {
            new BackupFile(unfinished).write(source);
            return Backup.at(Files.move(unfinished, file, StandardCopyOption.ATOMIC_MOVE))
                    .orElseThrow();
        } finally {
            Files.deleteIfExists(unfinished);
        }
    }

    /** What a crash left. A fresh one may be another node's, in a folder that they share. */
    private void clearUnfinished(Path in) throws IOException {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(in, "fincase-*" + UNFINISHED)) {
            for (Path file : files) {
                if (file.toFile().lastModified() < clock.instant().minus(DAY).toEpochMilli()) {
                    Files.deleteIfExists(file);
                }
            }
        }
    }

    private void rotate(Backup newest) throws IOException {
        List<Backup> surplus = list().stream()
                .filter(backup -> backup.reason() == newest.reason() && !backup.equals(newest))
                .skip(keep - 1L)
                .toList();
        for (Backup backup : surplus) {
            Files.deleteIfExists(backup.file());
        }
    }
}
