package org.fincase.account;

import java.util.Optional;
import org.fincase.storage.Database;
import org.fincase.text.Refusal;
import org.springframework.stereotype.Service;

/**
 * Accounts known to an OpenID Connect provider. They are matched by issuer and subject alone: anyone can choose an
 * e-mail address as their login here, so a matching address proves nothing.
 */
@Service
public class SingleSignOn {
    private final Database database;
    private final People people;

    SingleSignOn(Database database, People people) {
        this.database = database;
        this.people = people;
    }

    /** What a provider vouched for. The name and e-mail may be empty. */
    public record Identity(String issuer, String subject, String name, String email) {
        String key() {
            return issuer + " " + subject;
        }
    }

    /** Someone new becomes a student who is in no course yet. */
    public Person personFor(Identity identity) {
        return known(identity).orElseGet(() -> database.write(() -> register(identity)));
    }

    /** Lets someone who has proved both that they hold an account and that they are this identity use either. */
    public void link(Person who, Identity identity) {
        if (known(identity).filter(holder -> holder.id() != who.id()).isPresent()) {
            throw Refusal.of("account.sso.taken");
        }
        database.run(() -> database.sql()
                .sql("update person set sso_identity = ? where id = ?")
                .params(identity.key(), who.id())
                .update());
    }

    public boolean isLinked(Person who) {
        return database.sql()
                .sql("select sso_identity is not null from person where id = ?")
                .param(who.id())
                .query(Boolean.class)
                .single();
    }

    private Optional<Person> known(Identity identity) {
        return database.sql()
                .sql("select id, name, login, role from person where sso_identity = ?")
                .param(identity.key())
                .query((row, _n) -> People.read(row))
                .optional();
    }

    private Person register(Identity identity) {
        String login = Passwords.plainLogin(identity.email());
        if (login.isEmpty()
                || login.length() > Passwords.MAX_LOGIN
                || people.withLogin(login).isPresent()) {
            login = Passwords.plainLogin("sso-" + Secrets.code(10));
        }
        String name = Typed.tidy(identity.name());
        long id = people.add(name.isEmpty() || name.length() > Typed.MAX_NAME ? login : name, Role.STUDENT)
                .id();
        database.sql()
                .sql("update person set login = ?, sso_identity = ? where id = ?")
                .params(login, identity.key(), id)
                .update();
        return people.get(id);
    }
}
