package org.fincase.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import org.fincase.testing.Tabs;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.AfterTestExecutionCallback;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.util.FileSystemUtils;

/**
 * What {@code ./mvnw -Pbench verify} runs; docs/performance.md has its parts and settings. A wrong verdict, an error or
 * a lost answer fails it. A slow figure does not, since that depends on the machine.
 */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class Benchmark {
    private static final Path RESULTS = Path.of("target", "bench").toAbsolutePath();
    private static final Report REPORT = new Report(RESULTS.resolve("report.json"));
    private static final int STUDENTS = Integer.getInteger("bench.students", 2000);

    private static final Checks CHECKS = new Checks(
            STUDENTS,
            Integer.getInteger("bench.checks", 30),
            Duration.ofMillis(Integer.getInteger("bench.interval", 10_000)),
            Integer.getInteger("bench.warmup", 400),
            Boolean.getBoolean("bench.profile"));

    @RegisterExtension
    final Tabs tabs = new Tabs();

    /** Says why at once, since the run may have many minutes to go. */
    @RegisterExtension
    final AfterTestExecutionCallback failures =
            part -> part.getExecutionException().ifPresent(Throwable::printStackTrace);

    private Path folder;

    @BeforeAll
    static void forgetTheLastRun() throws IOException {
        FileSystemUtils.deleteRecursively(RESULTS);
    }

    @BeforeEach
    void choosePart(TestInfo test) throws IOException {
        String part = test.getTestMethod().orElseThrow().getName();
        assumeTrue(
                List.of(System.getProperty("bench.parts", part).split(",", -1)).contains(part));
        folder = Files.createDirectories(RESULTS.resolve(part));
    }

    @Test
    @Order(1)
    void checks() throws IOException {
        CHECKS.measureChecks(folder, REPORT);
    }

    @Test
    @Order(2)
    void floor() throws IOException {
        CHECKS.measureFloor(folder, REPORT);
    }

    @Test
    @Order(3)
    void growth() {
        Growth.measure(folder, Integer.getInteger("bench.class", 300), REPORT);
    }

    @Test
    @Order(4)
    void start() {
        ExamDay.measureStart(folder, Integer.getInteger("bench.room", 500), REPORT);
    }

    @Test
    @Order(5)
    void end() throws IOException {
        ExamDay.measureEnd(folder, STUDENTS, Duration.ofSeconds(Integer.getInteger("bench.arrival", 150)), REPORT);
    }

    @Test
    @Order(6)
    void phone() {
        new Phone(tabs.phone("vi"), REPORT).measure(folder);
    }

    /** Restarting takes most of the time, so two sites share the kills, side by side. */
    @Test
    @Order(7)
    void kills() throws IOException {
        int kills = Integer.getInteger("bench.kills", 50);
        List<Path> sites =
                List.of(Files.createDirectory(folder.resolve("0")), Files.createDirectory(folder.resolve("1")));
        List<Crashes.Outcome> outcomes = new CopyOnWriteArrayList<>();
        Crowd.each(
                List.of(0, 1), 2, nth -> outcomes.add(Crashes.of(sites.get(nth), (kills + nth) / 2, new Random(nth))));
        REPORT.put("kills", kills);
        for (Crashes.Outcome outcome : outcomes) {
            REPORT.add("kills_acknowledged", outcome.acknowledged());
            REPORT.add("kills_interrupted", outcome.interrupted());
            REPORT.add("lost", outcome.lost());
        }
        assertThat(outcomes).allMatch(outcome -> outcome.lost() == 0);
    }
}
