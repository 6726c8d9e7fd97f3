package org.fincase.account;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.util.Objects;
import java.util.Optional;
import org.fincase.storage.Database;
import org.fincase.storage.Times;
import org.fincase.text.Refusal;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.jdbc.support.GeneratedKeyHolder;
import org.springframework.stereotype.Component;

/** The table of people. It asks nobody's leave, so it is for services that have checked, never for views. */
@Component
public class People {
    private final Database database;
    private final Clock clock;

    People(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    /** The login of someone who has not claimed their account is empty. */
    public static Person read(ResultSet row) throws SQLException {
        return new Person(
                row.getLong("id"),
                row.getString("name"),
                Objects.requireNonNullElse(row.getString("login"), ""),
                Role.valueOf(row.getString("role")));
    }

    public Person get(long id) {
        return database.sql()
                .sql("select id, name, login, role from person where id = ?")
                .param(id)
                .query((row, _n) -> read(row))
                .optional()
                .orElseThrow(() -> Refusal.of("account.unknown"));
    }

    public Optional<Person> withLogin(String login) {
        return database.sql()
                .sql("select id, name, login, role from person where login = ?")
                .param(Passwords.plainLogin(login))
                .query((row, _n) -> read(row))
                .optional();
    }

    /** Someone who cannot sign in yet. */
    public Person add(String name, Role role) {
        String tidy = Typed.name(name);
        GeneratedKeyHolder key = new GeneratedKeyHolder();
        database.run(() -> database.sql()
                .sql("insert into person (name, role, created_at) values (?, ?, ?)")
                .params(tidy, role.name(), Times.sql(clock.instant()))
                .update(key, "id"));
        return new Person(Objects.requireNonNull(key.getKeyAs(Long.class)), tidy, "", role);
    }

    public Person add(String name, Role role, Credentials credentials) {
        return database.write(() -> handOver(add(name, role).id(), credentials));
    }

    /** Makes these credentials the only way into an account: earlier sign-ins, links and single sign-on all end. */
    public Person handOver(long id, Credentials credentials) {
        return database.write(() -> {
            unlessTaken(
                    credentials,
                    () -> database.sql()
                            .sql("""
                            update person set login = ?, password_hash = ?, sso_identity = null, stamp = stamp + 1
                            where id = ?""")
                            .params(credentials.login(), credentials.hash(), id)
                            .update());
            database.sql()
                    .sql("delete from access_link where person_id = ?")
                    .param(id)
                    .update();
            return get(id);
        });
    }

    public void rename(long id, String name) {
        database.run(() -> database.sql()
                .sql("update person set name = ? where id = ?")
                .params(Typed.name(name), id)
                .update());
    }

    /** Takes with it every row that belongs to the person. */
    public void delete(long id) {
        database.run(() ->
                database.sql().sql("delete from person where id = ?").param(id).update());
    }

    private static void unlessTaken(Credentials credentials, Runnable update) {
        try {
            update.run();
        } catch (DuplicateKeyException e) {
            throw Refusal.of("account.login.taken", credentials.login());
        }
    }
}
