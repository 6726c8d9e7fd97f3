package org.fincase.account;

import java.util.List;
import org.fincase.storage.Database;
import org.fincase.text.Refusal;
import org.springframework.stereotype.Service;

/** What an administrator does to other people's accounts. Never to their own, so one administrator always remains. */
@Service
public class Administration {
    private final Database database;
    private final People people;
    private final AccessLinks links;

    Administration(Database database, People people, AccessLinks links) {
        this.database = database;
        this.people = people;
        this.links = links;
    }

    /** A person as the administrator sees them. */
    public record Account(Person person, boolean disabled) {}

    public List<Account> accounts(Person who) {
        require(who);
        List<Account> accounts = database.sql()
                .sql("select id, name, login, role, disabled from person order by id")
                .query((row, _n) -> new Account(People.read(row), row.getBoolean("disabled")))
                .list();
        return NameOrder.sorted(accounts, account -> account.person().name());
    }

    /** Returns the token of the link with which the new lecturer chooses a login and password. */
    public String inviteLecturer(Person who, String name) {
        require(who);
        return database.write(() -> links.issue(people.add(name, Role.LECTURER).id()));
    }

    /** Returns the token of a link. The old password works until the link is used. */
    public String resetAccess(Person who, long personId) {
        return links.issue(other(who, personId).id());
    }

    public void setDisabled(Person who, long personId, boolean disabled) {
        change(other(who, personId), "disabled", disabled);
    }

    public void setRole(Person who, long personId, Role role) {
        change(other(who, personId), "role", role.name());
    }

    /** Erases a student with all their work and marks, in every course. */
    public void erase(Person who, long personId) {
        Person person = other(who, personId);
        if (person.isLecturer() && !person.login().isEmpty()) {
            throw Refusal.of("account.admin.eraseLecturer");
        }
        people.delete(personId);
    }

    /** Ends the person's sign-ins and links, which were given on the old terms. */
    private void change(Person person, String column, Object value) {
        database.run(() -> {
            database.sql()
                    .sql("update person set " + column + " = ?, stamp = stamp + 1 where id = ?")
                    .params(value, person.id())
                    .update();
            links.withdraw(person.id());
        });
    }

    private Person other(Person who, long personId) {
        require(who);
        if (who.id() == personId) {
            throw Refusal.of("account.admin.notYourself");
        }
        return people.get(personId);
    }

    static void require(Person who) {
        if (!who.isAdmin()) {
            throw Refusal.of("account.admin.only");
        }
    }
}
