package org.fincase.account;

import java.util.Optional;
import org.fincase.storage.Database;
import org.fincase.text.Refusal;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Starts sign-ins, and tells whether one still holds. */
@Service
public class SignIns {
    private final Database database;
    private final Passwords passwords;
    private final Throttle throttle;

    SignIns(Database database, Passwords passwords, Throttle throttle) {
        this.database = database;
        this.passwords = passwords;
        this.throttle = throttle;
    }

    private record Stored(SignIn signIn, @Nullable String hash) {}

    /**
     * Empty alike for an unknown login, a wrong password and a disabled account.
     *
     * @param browserMark what {@link #browserMark} once gave this browser, or empty. A browser that has signed in
     *     before has its own allowance of guesses, so nobody can lock a classmate out by guessing at their login.
     * @throws Refusal after too many wrong guesses
     */
    public Optional<SignIn> withPassword(String login, String password, String address, String browserMark) {
        String plain = Passwords.plainLogin(login);
        Optional<Stored> stored = database.sql()
                .sql("select id, role, stamp, password_hash from person where login = ? and not disabled")
                .param(plain)
                .query((row, _n) -> new Stored(
                        new SignIn(row.getLong("id"), Role.valueOf(row.getString("role")), row.getInt("stamp")),
                        row.getString("password_hash")))
                .optional();
        String hash = stored.map(Stored::hash).orElse(null);
        boolean known = hash != null && mark(hash).equals(browserMark);
        // The hash is part of the subject, so a new password starts with a clean slate.
        String subject = (known ? "own password " : "password ") + plain + " " + hash;
        return throttle.guess(
                subject,
                "passwords from " + address,
                () -> passwords.matches(password, hash) ? stored.map(Stored::signIn) : Optional.empty());
    }

    /** For someone who has just proved who they are in another way. */
    public SignIn start(Person person) {
        return database.sql()
                .sql("select role, stamp from person where id = ? and not disabled")
                .param(person.id())
                .query((row, _n) -> new SignIn(person.id(), Role.valueOf(row.getString("role")), row.getInt("stamp")))
                .optional()
                .orElseThrow(() -> Refusal.of("account.disabled"));
    }

    /** One look-up by key. Empty once the password or role has changed, or the account is disabled or gone. */
    public Optional<Person> holder(SignIn signIn) {
        return database.sql()
                .sql("select id, name, login, role from person where id = ? and stamp = ? and not disabled")
                .params(signIn.personId(), signIn.stamp())
                .query((row, _n) -> People.read(row))
                .optional();
    }

    /** Proof that a browser has signed in with the present password. It opens nothing. */
    public Optional<String> browserMark(SignIn signIn) {
        return passwordHash(signIn.personId()).map(SignIns::mark);
    }

    Optional<String> passwordHash(long personId) {
        return database.sql()
                .sql("select password_hash from person where id = ? and password_hash is not null")
                .param(personId)
                .query(String.class)
                .optional();
    }

    private static String mark(String hash) {
        return Secrets.digest("browser " + hash);
    }
}
