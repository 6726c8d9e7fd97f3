package org.fincase.storage;

import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A backup on disk. Its name says when and why it was taken: {@code fincase-2027-03-01-020000-daily.backup}, in UTC. */
public record Backup(Path file, Instant taken, Reason reason, long bytes) {
    static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("uuuu-MM-dd-HHmmss", Locale.ROOT).withZone(ZoneOffset.UTC);
    private static final Pattern NAME = Pattern.compile("fincase-([\\d-]{17})-(daily|upgrade|manual)\\.backup");

    public enum Reason {
        DAILY,
        UPGRADE,
        MANUAL
    }

    public String name() {
        return file.getFileName().toString();
    }

    static String name(Instant taken, Reason reason) {
        return "fincase-" + STAMP.format(taken) + "-" + reason.name().toLowerCase(Locale.ROOT) + ".backup";
    }

    /** Empty for any other file, which is therefore never listed or deleted. */
    static Optional<Backup> at(Path file) {
        Matcher name = NAME.matcher(file.getFileName().toString());
        try {
            return name.matches()
                    ? Optional.of(new Backup(
                            file,
                            STAMP.parse(name.group(1), Instant::from),
                            Reason.valueOf(name.group(2).toUpperCase(Locale.ROOT)),
                            file.toFile().length()))
                    : Optional.empty();
        } catch (DateTimeException notATime) {
            return Optional.empty();
        }
    }
}
