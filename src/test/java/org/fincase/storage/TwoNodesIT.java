package org.fincase.storage;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.fincase.testing.Steps.card;
import static org.fincase.testing.Steps.type;
import static org.fincase.testing.Tabs.button;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.fincase.account.Person;
import org.fincase.attempt.Answering;
import org.fincase.attempt.Sittings;
import org.fincase.classroom.Assignment;
import org.fincase.classroom.Course;
import org.fincase.classroom.Rules;
import org.fincase.classroom.Schedule;
import org.fincase.testing.Classes;
import org.fincase.testing.Postgres;
import org.fincase.testing.Services;
import org.fincase.testing.Site;
import org.fincase.testing.Tabs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/** One exam on two processes that share a PostgreSQL, with a node and then the database lost part-way. */
class TwoNodesIT {
    private static final int CLASSMATES = 40;
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    @RegisterExtension
    final Tabs tabs = new Tabs();

    @TempDir
    Path folder;

    private final String url = Postgres.shared().newDatabase();
    private final JdbcTemplate database = new JdbcTemplate(new DriverManagerDataSource(url));
    private Person student;
    private Assignment exam;

    @Test
    void theExamGoesOnAndIsHandedInOnce() throws IOException {
        beginTheExam();
        try (Site first = node("first");
                Site second = node("second")) {
            Page page = tabs.desktop("en");
            signIn(page, first);
            button(page, "Start").click();
            save(page, "terminal_value", "111375");

            first.kill();
            signIn(page, second);
            assertThat(field(page, "terminal_value")).hasValue("111375");
            save(page, "pv_terminal", "53711");

            loseTheDatabaseWhileSaving(page, second);

            first.start();
            database.update("update sitting set started_at = started_at - interval '2 hours'");
            await().atMost(PATIENCE).until(() -> count("sitting where handed_in_at is null") == 0);
            assertThat(count("attempt_event where verdict = 'CORRECT'")).isEqualTo(CLASSMATES + 3);
            assertThat(count("attempt_event")).isEqualTo(CLASSMATES + 3);
            assertThat(first.output()).doesNotContain("ERROR");
        }
    }

    private void loseTheDatabaseWhileSaving(Page page, Site node) {
        Postgres.shared().stop();
        try {
            type(page, "price", "68125");
            assertThat(card(page, "price").getByText("Not saved yet")).isVisible();
            assertThat(page.request().get(node.url("actuator/health")).status()).isEqualTo(503);
            node.printed("(An answer could not be saved)");
            assertThat(field(page, "price")).hasValue("68125");
        } finally {
            Postgres.shared().start();
        }
        assertSaved(page, "price", "68125");
        assertThat(page.request().get(node.url("actuator/health")).status()).isEqualTo(200);
    }

    private void beginTheExam() {
        try (Services site = new Services(folder, url, Clock.systemUTC())) {
            Classes classes = site.get(Classes.class);
            Course course = classes.course(classes.lecturer());
            Instant closes = Instant.now().plus(Duration.ofDays(1));
            Rules rules = Rules.EXAM.with(draft -> draft.ownVariants = false);
            exam = classes.assignment(course, rules, new Schedule(null, closes, closes), "bank-ddm");
            student = classes.student(course);
            Sittings sittings = site.get(Sittings.class);
            for (Person classmate : classes.students(course, CLASSMATES)) {
                sittings.enter(classmate, exam.id(), "phone", "");
                site.get(Answering.class)
                        .answer(classmate, sittings.open(classmate, exam.id(), 0, "phone"), "price", List.of("68125"));
            }
        }
    }

    private Site node(String name) throws IOException {
        return new Site(Files.createDirectory(folder.resolve(name)), "--spring.datasource.url=" + url);
    }

    private void signIn(Page page, Site node) {
        page.navigate(node.url("work/" + exam.id()));
        Tabs.signIn(page, student);
    }

    private static void save(Page page, String stepId, String typed) {
        type(page, stepId, typed);
        assertSaved(page, stepId, typed);
    }

    private static void assertSaved(Page page, String stepId, String typed) {
        assertThat(card(page, stepId)).hasAttribute("saved", "[\"" + typed + "\"]");
    }

    private static Locator field(Page page, String stepId) {
        return card(page, stepId).locator("input");
    }

    private int count(String rows) {
        return database.queryForObject("select count(*) from " + rows, Integer.class);
    }
}
