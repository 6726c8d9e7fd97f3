package org.fincase.account;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fincase.testing.Classes.PASSWORD;
import static org.fincase.testing.Refusals.assertRefused;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fincase.classroom.Course;
import org.fincase.classroom.CourseLog;
import org.fincase.classroom.Student;
import org.fincase.classroom.Students;
import org.fincase.storage.Database;
import org.fincase.testing.AppTest;
import org.fincase.testing.Classes;
import org.fincase.testing.Cli;
import org.fincase.text.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.annotation.Autowired;

class AccountsTest extends AppTest {
    @Autowired
    Classes classes;

    @Autowired
    People people;

    @Autowired
    Passwords passwords;

    @Autowired
    SignIns signIns;

    @Autowired
    OwnAccount ownAccount;

    @Autowired
    Administration administration;

    @Autowired
    AccessLinks links;

    @Autowired
    DataExport export;

    @Autowired
    Throttle throttle;

    @Autowired
    Students students;

    @Autowired
    CourseLog log;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            someone   | short        | account.password.length
            someone   | 12345678     | account.password.guessable
            someone   | Mậtkhẩu123!  | account.password.guessable
            27001234  | 27001234     | account.password.guessable
            some one  | quite enough | account.login.spaces
            ' '       | quite enough | account.field.empty
            """)
    void refusesPoorCredentials(String login, String password, String key) {
        assertRefused(key, () -> passwords.choose(login, password));
    }

    @Test
    void aLongPasswordCountsWholeHoweverItsAccentsAreTyped() {
        String password = "chiết khấu dòng tiền ".repeat(5);
        Person person = people.add("Student", Role.STUDENT, passwords.choose(" Long@X.test ", password));
        assertThat(signIn("LONG@x.test", Normalizer.normalize(password, Normalizer.Form.NFD)))
                .map(SignIn::personId)
                .hasValue(person.id());
        assertThat(signIn("long@x.test", password + "x")).isEmpty();
    }

    @Test
    void changingAPasswordNeedsTheCurrentOne() {
        Person student = classes.student();
        assertRefused(
                "account.password.notCurrent", () -> ownAccount.changePassword(student, "a guess", "another good one"));
        ownAccount.changePassword(student, PASSWORD, "another good one");
        assertThat(signIn(student.login(), PASSWORD)).isEmpty();
        assertThat(signIn(student.login(), "another good one")).isPresent();
    }

    @Test
    void guessesSentTogetherAreStillCountedAndTheWaitEnds() {
        Person student = classes.student();
        long tried = IntStream.range(0, 40)
                .parallel()
                .filter(n -> {
                    try {
                        return !throttle.guess(student, "room", () -> false);
                    } catch (Refusal throttled) {
                        return false;
                    }
                })
                .count();
        assertThat(tried).isEqualTo(Throttle.GUESSES);
        assertRefused("account.throttled", () -> throttle.guess(student, "room", () -> true));

        clock.advance(Throttle.WINDOW);
        assertThat(throttle.guess(student, "room", () -> true)).isTrue();
    }

    @Test
    void aCrowdOfWrongPasswordsTightensAnAddressWithoutClosingIt() {
        IntStream.range(0, Throttle.CROWD)
                .forEach(n -> throttle.guess("login " + n, "passwords from campus", Optional::empty));
        Person fumbler = classes.student();
        IntStream.range(0, Throttle.GUESSES_IN_A_CROWD).forEach(n -> signIn(fumbler.login(), "slip"));
        assertRefused("account.throttled", () -> signIn(fumbler.login(), PASSWORD));
        assertThat(signIn(classes.student().login(), PASSWORD)).isPresent();
    }

    @Test
    void anInvitationWorksOnceAndForAWeek() {
        Person administrator = classes.administrator();
        String token = administration.inviteLecturer(administrator, "Invited");
        String unused = administration.inviteLecturer(administrator, "Slow");
        assertThat(links.redeem(token, "Lecturer", classes.credentials()).role())
                .isEqualTo(Role.LECTURER);
        assertRefused("account.link.spent", () -> links.open(token));

        clock.advance(AccessLinks.LIFE);
        assertRefused("account.link.spent", () -> links.open(unused));
    }

    @Test
    void aSetUpLinkIsWorthlessOnceThereIsAnAdministrator() {
        String token = links.issue(null);
        classes.administrator();
        assertThat(links.firstAdministratorToken()).isEmpty();
        assertRefused("account.link.spent", () -> links.redeem(token, "Second", classes.credentials()));
    }

    @Test
    void theCommandLineRecoversADisabledAdministratorWhileTheServerRuns(
            @TempDir Path folder, @Autowired Database database) throws IOException {
        Person administrator = classes.administrator();
        administration.setDisabled(classes.administrator(), administrator.id(), true);
        RecoveryFile file = new RecoveryFile(folder);
        AccessLinks links = new AccessLinks(database, people, clock, folder.toString());
        String stale = file.issue(administrator.login(), clock.instant().minus(RecoveryFile.LIFE));
        assertRefused("account.link.spent", () -> links.open(stale));
        String forLecturer = file.issue(classes.lecturer().login(), clock.instant());
        assertRefused("account.link.noAdministrator", () -> links.open(forLecturer));

        String token = file.issue(administrator.login(), clock.instant());
        Person recovered =
                links.redeem(token, administrator.name(), passwords.choose(administrator.login(), "a new phrase"));
        assertThat(recovered).isEqualTo(administrator);
        assertThat(signIn(administrator.login(), "a new phrase")).isPresent();
        assertRefused("account.link.spent", () -> links.open(token));
    }

    @Test
    void theSubcommandLeavesOnlyADigestOfItsLink(@TempDir Path folder) throws IOException {
        Cli run = Cli.run("recover-admin", "--fincase.data=" + folder, "--url=https://site.test/fincase");
        assertThat(run.out()).startsWith("https://site.test/fincase/setup/");
        String token = run.out().strip().replaceFirst(".*/", "");
        assertThat(new RecoveryFile(folder).loginFor(token, Instant.now())).hasValue("");
        assertThat(Files.readString(folder.resolve("recover-admin.token"))).doesNotContain(token);
        assertThat(Cli.run("recover-admin", "--fincase.data=" + folder.resolve("missing"))
                        .status())
                .isEqualTo(2);
    }

    @Test
    void onlyAnAdministratorActsOnOtherAccountsAndNeverOnTheirOwn() {
        long other = classes.student().id();
        for (Person who : List.of(classes.lecturer(), classes.student())) {
            Stream.<Runnable>of(
                            () -> administration.accounts(who),
                            () -> administration.inviteLecturer(who, "Friend"),
                            () -> administration.resetAccess(who, other),
                            () -> administration.setDisabled(who, other, true),
                            () -> administration.setRole(who, who.id(), Role.ADMIN),
                            () -> administration.erase(who, other),
                            () -> export.of(who, other))
                    .forEach(action -> assertRefused("account.admin.only", action));
        }
        Person administrator = classes.administrator();
        assertRefused(
                "account.admin.notYourself", () -> administration.setDisabled(administrator, administrator.id(), true));
        assertRefused(
                "account.admin.eraseLecturer",
                () -> administration.erase(administrator, classes.lecturer().id()));
    }

    @Test
    void aStudentsDataIsExportedWithoutSecretsAndErasedWithoutTrace() throws IOException {
        Person lecturer = classes.lecturer();
        Course course = classes.course(lecturer);
        Person student = classes.student(course);
        Person classmate = classes.student(course);

        log.recordAbout(lecturer, course.id(), student.id(), "grades.logged.any", "", "Unreleased remark");
        JsonNode json = new ObjectMapper().readTree(export.of(student, student.id()));
        assertThat(json.at("/account/0/login").asText()).isEqualTo(student.login());
        assertThat(json.at("/account/0/created_at").asText())
                .isEqualTo(clock.instant().toString());
        assertThat(json.at("/enrolments/0/course").asText()).isEqualTo(course.title());
        assertThat(json.toString()).doesNotContain("$2a$", classmate.name(), "Unreleased remark");

        administration.erase(classes.administrator(), student.id());
        assertThat(students.all(lecturer, course.id())).extracting(Student::id).containsExactly(classmate.id());
        assertThat(log.entries(lecturer, course.id()).toString()).doesNotContain(student.name(), student.login() + ",");
        assertThat(people.withLogin(student.login())).isEmpty();
    }

    /** Those left out hold only unspent codes. */
    @Test
    void everyTableThatPointsAtAPersonIsInTheExport(
            @Autowired Database database, @Autowired List<PersonalData> sections) {
        List<String> tables = database.sql().sql("""
                        select distinct lower(child.table_name) from information_schema.referential_constraints r
                        join information_schema.table_constraints child on child.constraint_name = r.constraint_name
                        join information_schema.table_constraints parent on parent.constraint_name = r.unique_constraint_name
                        where lower(parent.table_name) in ('person', 'enrolment')
                            and lower(child.table_name) not in ('access_link', 'assistant_invitation')""").query(String.class).list();
        String queries = sections.stream().map(PersonalData::query).collect(Collectors.joining(" "));
        assertThat(tables)
                .isNotEmpty()
                .allSatisfy(table -> assertThat(queries).containsPattern("(from|join)\\s+" + table + "\\b"));
    }

    private Optional<SignIn> signIn(String login, String password) {
        return signIns.withPassword(login, password, "campus", "");
    }
}
