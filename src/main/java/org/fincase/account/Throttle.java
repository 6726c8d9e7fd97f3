package org.fincase.account;

import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fincase.storage.Database;
import org.fincase.storage.Times;
import org.fincase.text.Refusal;
import org.springframework.stereotype.Component;

/**
 * Slows the guessing of passwords and codes. Wrong guesses count against their subject (a login, a person or a
 * browser), so a class behind one campus address is not locked out by its members' slips. Call it outside any
 * transaction, or a refusal that follows would roll the count back.
 */
@Component
public class Throttle {
    static final Duration WINDOW = Duration.ofMinutes(5);
    static final int GUESSES = 10;

    /** With this many wrong guesses from one address, each subject there gets only {@link #GUESSES_IN_A_CROWD}. */
    static final int CROWD = 300;

    static final int GUESSES_IN_A_CROWD = 3;

    /** A visitor can be a new browser at every guess, so only their address can stop them. */
    static final int VISITOR_GUESSES_AT_AN_ADDRESS = 2000;

    private final Database database;
    private final Clock clock;

    /** One subject's guesses go in turn, so that sending many at once gains nothing. */
    private final Object[] turns = Stream.generate(Object::new).limit(1024).toArray();

    Throttle(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    /** Whether a signed-in person's guess at the named secret, such as "room 12", is right. */
    public boolean guess(Person who, String secret, Supplier<Boolean> isRight) {
        String subject = secret + " by " + who.id();
        return guess(subject, subject, () -> Optional.of(who).filter(_who -> isRight.get()))
                .isPresent();
    }

    /** What a code typed by a visitor opens. */
    public <T> Optional<T> guess(Visitor visitor, Supplier<Optional<T>> lookUp) {
        String origin = "codes from " + visitor.address();
        if (wrong("origin", origin) >= VISITOR_GUESSES_AT_AN_ADDRESS) {
            throw tooMany();
        }
        return guess("codes by " + visitor.browser(), origin, lookUp);
    }

    <T> Optional<T> guess(String subject, String origin, Supplier<Optional<T>> lookUp) {
        synchronized (turns[Math.floorMod(subject.hashCode(), turns.length)]) {
            int wrong = wrong("subject", subject);
            if (wrong >= GUESSES || (wrong >= GUESSES_IN_A_CROWD && wrong("origin", origin) >= CROWD)) {
                throw tooMany();
            }
            Optional<T> found = lookUp.get();
            if (found.isEmpty()) {
                count(subject, origin);
            }
            return found;
        }
    }

    private int wrong(String column, String key) {
        return database.sql()
                .sql("select count(*) from wrong_guess where " + column + " = ? and guessed_at > ?")
                .params(Secrets.digest(key), Times.sql(clock.instant().minus(WINDOW)))
                .query(Integer.class)
                .single();
    }

    private void count(String subject, String origin) {
        database.run(() -> {
            database.sql()
                    .sql("delete from wrong_guess where guessed_at <= ?")
                    .param(Times.sql(clock.instant().minus(WINDOW)))
                    .update();
            database.sql()
                    .sql("insert into wrong_guess (subject, origin, guessed_at) values (?, ?, ?)")
                    .params(Secrets.digest(subject), Secrets.digest(origin), Times.sql(clock.instant()))
                    .update();
        });
    }

    /** The same for every secret. */
    public static Refusal tooMany() {
        return Refusal.of("account.throttled", WINDOW.toMinutes());
    }
}
