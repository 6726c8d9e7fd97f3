package org.fincase.account;

import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.fincase.text.Accents;
import org.fincase.text.Message;
import org.fincase.text.Refusal;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.security.crypto.bcrypt.BCryptPasswordEncoder;
import org.springframework.stereotype.Component;

/** What makes a login and a password acceptable, and how a password is kept. Hashing is slow: do it before a write. */
@Component
public class Passwords {
    public static final int MIN_LENGTH = 8;
    public static final int MAX_LENGTH = 200;
    static final int MAX_LOGIN = 120;

    /** What is left of the first guesses once their trailing digits and signs are gone. */
    private static final Set<String> COMMON_WORDS = Set.of(
            "password",
            "passw0rd",
            "p@ssw0rd",
            "matkhau",
            "qwerty",
            "qwertyuiop",
            "abc",
            "abcd",
            "abcdefgh",
            "iloveyou",
            "anhyeuem",
            "emyeuanh",
            "admin",
            "fincase",
            "sinhvien");

    private static final String RUNS = "01234567890 9876543210 1q2w3e4r5t 123123123";

    private final BCryptPasswordEncoder bcrypt;
    private final String decoy;

    /** A crowd signing in waits here in turn, and leaves the processor to those who are already answering. */
    private final Semaphore cores = new Semaphore(Runtime.getRuntime().availableProcessors(), true);

    Passwords(@Value("${fincase.password-cost:10}") int cost) {
        bcrypt = new BCryptPasswordEncoder(cost);
        decoy = bcrypt.encode(Secrets.token());
    }

    public Credentials choose(String login, String password) {
        String plain = plainLogin(Typed.required(login, Message.of("account.login"), MAX_LOGIN));
        if (plain.contains(" ")) {
            throw Refusal.of("account.login.spaces");
        }
        if (password.length() < MIN_LENGTH || password.length() > MAX_LENGTH) {
            throw Refusal.of("account.password.length", MIN_LENGTH, MAX_LENGTH);
        }
        if (isGuessable(Accents.fold(password), Accents.fold(plain))) {
            throw Refusal.of("account.password.guessable");
        }
        return new Credentials(plain, inTurn(() -> bcrypt.encode(shortened(password))));
    }

    static String plainLogin(String typed) {
        return Typed.tidy(typed).toLowerCase(Locale.ROOT);
    }

    /** Takes as long without a hash as with one, so that the time does not tell which logins exist. */
    boolean matches(String password, @Nullable String hash) {
        return inTurn(() -> bcrypt.matches(shortened(password), hash == null ? decoy : hash)) && hash != null;
    }

    private static boolean isGuessable(String password, String login) {
        return password.equals(login)
                || password.chars().distinct().count() < 3
                || RUNS.contains(password)
                || COMMON_WORDS.contains(password.replaceFirst("[^a-z]+$", ""));
    }

    /** Bcrypt takes 72 bytes at most, and keyboards differ in how they write an accent. */
    private static String shortened(String password) {
        return Secrets.digest(Accents.compose(password));
    }

    private <T> T inTurn(Supplier<T> hashing) {
        cores.acquireUninterruptibly();
        try {
            return hashing.get();
        } finally {
            cores.release();
        }
    }
}
