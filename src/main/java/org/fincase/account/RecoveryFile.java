package org.fincase.account;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * How the command line lets an administrator back in while the server holds the database: whoever can write to the
 * data folder leaves there the digest of a one-time token, its expiry, and the login that it is for.
 */
public record RecoveryFile(Path dataFolder) {
    public static final Duration LIFE = Duration.ofHours(1);

    /** Returns the token. An empty login stands for the first administrator. */
    public String issue(String login, Instant now) throws IOException {
        String token = Secrets.token();
        Files.write(path(), List.of(Secrets.digest(token), now.plus(LIFE).toString(), Passwords.plainLogin(login)));
        return token;
    }

    Optional<String> loginFor(String token, Instant now) {
        try {
            List<String> lines = Files.readAllLines(path());
            boolean valid = lines.size() == 3
                    && lines.get(0).equals(Secrets.digest(token))
                    && now.isBefore(Instant.parse(lines.get(1)));
            return valid ? Optional.of(lines.get(2)) : Optional.empty();
        } catch (NoSuchFileException | DateTimeException e) {
            return Optional.empty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** False if someone else spent it first. */
    boolean spend() {
        try {
            return Files.deleteIfExists(path());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Path path() {
        return dataFolder.resolve("recover-admin.token");
    }
}
