package org.fincase.account;

import org.fincase.storage.Database;
import org.fincase.text.Refusal;
import org.springframework.stereotype.Service;

/** What people may change about their own account. */
@Service
public class OwnAccount {
    private final Database database;
    private final People people;
    private final Passwords passwords;
    private final SignIns signIns;
    private final Throttle throttle;

    OwnAccount(Database database, People people, Passwords passwords, SignIns signIns, Throttle throttle) {
        this.database = database;
        this.people = people;
        this.passwords = passwords;
        this.signIns = signIns;
        this.throttle = throttle;
    }

    /** A class list keeps the name that its lecturer has for them. */
    public void rename(Person who, String name) {
        people.rename(who.id(), name);
    }

    /** False for someone who has only ever used single sign-on. */
    public boolean hasPassword(Person who) {
        return signIns.passwordHash(who.id()).isPresent();
    }

    /** Ends all of the person's sign-ins, the present one too. */
    public void changePassword(Person who, String current, String chosen) {
        String hash = signIns.passwordHash(who.id()).orElse(null);
        if (!throttle.guess(who, "current password", () -> passwords.matches(current, hash))) {
            throw Refusal.of("account.password.notCurrent");
        }
        Credentials credentials = passwords.choose(who.login(), chosen);
        database.run(() -> database.sql()
                .sql("update person set password_hash = ?, stamp = stamp + 1 where id = ?")
                .params(credentials.hash(), who.id())
                .update());
    }
}
