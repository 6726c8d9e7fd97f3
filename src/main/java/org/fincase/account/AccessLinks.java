package org.fincase.account;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import org.fincase.storage.Database;
import org.fincase.storage.Times;
import org.fincase.text.Refusal;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Service;

/** One-time links that set a login and password: for the first administrator, an invitation, a reset or a recovery. */
@Service
public class AccessLinks {
    public static final Duration LIFE = Duration.ofDays(7);

    private final Database database;
    private final People people;
    private final Clock clock;
    private final RecoveryFile recovery;

    AccessLinks(Database database, People people, Clock clock, @Value("${fincase.data:data}") String dataFolder) {
        this.database = database;
        this.people = people;
        this.clock = clock;
        this.recovery = new RecoveryFile(Path.of(dataFolder));
    }

    /** Whose account a link opens; nobody's yet, if it creates the first administrator. */
    public record Opening(@Nullable Person person, boolean recovery) {}

    /** The token that creates the first administrator, while there is none. */
    public Optional<String> firstAdministratorToken() {
        return administrator("").isPresent() ? Optional.empty() : Optional.of(issue(null));
    }

    public Opening open(String token) {
        Optional<String> recovered = recovery.loginFor(token, clock.instant());
        if (recovered.isPresent()) {
            Person administrator =
                    administrator(recovered.get()).orElseThrow(() -> Refusal.of("account.link.noAdministrator"));
            return new Opening(administrator, true);
        }
        long personId = database.sql()
                .sql("select coalesce(person_id, 0) from access_link where token_hash = ? and expires_at > ?")
                .params(Secrets.digest(token), Times.sql(clock.instant()))
                .query(Long.class)
                .optional()
                .filter(id -> id != 0 || administrator("").isEmpty())
                .orElseThrow(AccessLinks::spent);
        return new Opening(personId == 0 ? null : people.get(personId), false);
    }

    public Person redeem(String token, String name, Credentials credentials) {
        return database.write(() -> {
            Opening opening = open(token);
            if (!opening.recovery() && forget("token_hash", Secrets.digest(token)) == 0) {
                throw spent();
            }
            Person person = opening.person();
            if (person == null) {
                return people.add(name, Role.ADMIN, credentials);
            }
            people.rename(person.id(), name);
            Person owner = people.handOver(person.id(), credentials);
            if (opening.recovery()) {
                recover(owner);
            }
            return owner;
        });
    }

    /** Replaces any earlier link to the same account. */
    String issue(@Nullable Long personId) {
        String token = Secrets.token();
        database.run(() -> {
            if (personId != null) {
                withdraw(personId);
            }
            database.sql()
                    .sql("insert into access_link (token_hash, person_id, expires_at) values (?, ?, ?)")
                    .param(Secrets.digest(token))
                    .param(personId)
                    .param(Times.sql(clock.instant().plus(LIFE)))
                    .update();
        });
        return token;
    }

    void withdraw(long personId) {
        forget("person_id", personId);
    }

    /** The file goes last, so that a refused name or login does not waste it. */
    private void recover(Person administrator) {
        database.sql()
                .sql("update person set disabled = false where id = ?")
                .param(administrator.id())
                .update();
        if (!recovery.spend()) {
            throw spent();
        }
    }

    private int forget(String column, Object key) {
        return database.sql()
                .sql("delete from access_link where " + column + " = ?")
                .param(key)
                .update();
    }

    private Optional<Person> administrator(String login) {
        return database
                .sql()
                .sql("select id, name, login, role from person where role = 'ADMIN' order by id")
                .query((row, _n) -> People.read(row))
                .list()
                .stream()
                .filter(person -> login.isEmpty() || person.login().equals(login))
                .findFirst();
    }

    private static Refusal spent() {
        return Refusal.of("account.link.spent");
    }
}
