package org.fincase.testing;

import java.time.Duration;
import org.fincase.Server;
import org.fincase.storage.Database;
import org.fincase.storage.Times;
import org.junit.jupiter.api.BeforeEach;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.context.SpringBootTest.WebEnvironment;
import org.springframework.boot.test.context.TestConfiguration;
import org.springframework.boot.test.web.server.LocalServerPort;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Primary;

/**
 * The whole application on a loopback port, started once for all tests, with a clock that tests move. They share its
 * database, so each makes its own people and courses. Adding a setting or a mock to a subclass starts a second one.
 */
@SpringBootTest(
        classes = {Server.class, AppTest.Clocks.class},
        webEnvironment = WebEnvironment.RANDOM_PORT,
        properties = {
            "server.address=127.0.0.1",
            "spring.datasource.url=${fincase.test.database:jdbc:h2:mem:${random.uuid};LOCK_TIMEOUT=10000}",
            "fincase.data=target/test-data/${random.uuid}"
        })
public abstract class AppTest {
    @Autowired
    protected TestClock clock;

    @LocalServerPort
    private int port;

    @Autowired
    private Database shared;

    /** Leaves the exams and deadlines of earlier tests in the past, so that none closes an exercise to this one. */
    @BeforeEach
    final void startANewYear() {
        shared.run(() -> shared.sql()
                .sql("update assignment set closes_at = :now where closes_at is null or closes_at > :now")
                .param("now", Times.sql(clock.instant()))
                .update());
        clock.advance(Duration.ofDays(364));
    }

    protected final String url(String route) {
        return "http://127.0.0.1:" + port + "/" + route;
    }

    @TestConfiguration
    static class Clocks {
        @Bean
        @Primary
        TestClock testClock() {
            return new TestClock();
        }
    }
}
