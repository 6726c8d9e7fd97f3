package org.fincase;

import java.net.BindException;
import java.util.Optional;
import org.fincase.text.Lang;
import org.fincase.text.Message;
import org.fincase.text.Refusal;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.autoconfigure.flyway.FlywayAutoConfiguration;
import org.springframework.boot.autoconfigure.jdbc.DataSourceAutoConfiguration;
import org.springframework.boot.autoconfigure.sql.init.SqlInitializationAutoConfiguration;
import org.springframework.boot.context.event.ApplicationFailedEvent;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.boot.logging.LogLevel;
import org.springframework.boot.logging.LoggingSystem;
import org.springframework.boot.task.ThreadPoolTaskSchedulerCustomizer;
import org.springframework.boot.web.server.PortInUseException;
import org.springframework.context.annotation.Bean;
import org.springframework.context.event.EventListener;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.env.Environment;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.scheduling.annotation.EnableScheduling;

/** The site as a Spring application. The {@code storage} package opens and upgrades the database itself. */
@SpringBootApplication(
        proxyBeanMethods = false,
        exclude = {
            DataSourceAutoConfiguration.class,
            FlywayAutoConfiguration.class,
            SqlInitializationAutoConfiguration.class
        })
@EnableScheduling
public class Server {
    private static final int REFUSED = 2;

    /** A fault that whoever starts it can mend is one message on standard error, as for a subcommand. */
    static void start(String[] args) {
        SpringApplication application = new SpringApplication(Server.class);
        application.addListeners(event -> {
            if (event instanceof ApplicationFailedEvent failed
                    && reason(failed.getException()).isPresent()) {
                LoggingSystem.get(Server.class.getClassLoader()).setLogLevel("org.springframework", LogLevel.OFF);
            }
        });
        try {
            application.run(args);
        } catch (RuntimeException fault) {
            System.err.println(reason(fault).orElseThrow(() -> fault).in(Lang.EN));
            System.exit(REFUSED);
        }
    }

    /** Timed jobs fail every few seconds while the database is lost, and must not fill a disk with stack traces. */
    @Bean
    ThreadPoolTaskSchedulerCustomizer briefJobFailures() {
        Logger log = LoggerFactory.getLogger(Server.class);
        return jobs -> jobs.setErrorHandler(fault -> {
            if (fault instanceof DataAccessResourceFailureException) {
                log.error(
                        "A timed job is waiting for the database: {}",
                        NestedExceptionUtils.getMostSpecificCause(fault).getMessage());
            } else {
                log.error("A timed job failed", fault);
            }
        });
    }

    @EventListener
    void announce(ApplicationReadyEvent ready) {
        Environment settings = ready.getApplicationContext().getEnvironment();
        String port = settings.getProperty("local.server.port");
        if (port != null) {
            String path = settings.getProperty("server.servlet.context-path", "");
            System.out.println("FinCase is running at http://localhost:" + port + path + "/");
        }
    }

    private static Optional<Message> reason(Throwable fault) {
        for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
            if (cause instanceof Refusal refusal) {
                return Optional.of(refusal.why());
            }
            if (cause instanceof PortInUseException taken) {
                return Optional.of(Message.of("operations.port.in-use", String.valueOf(taken.getPort())));
            }
            if (cause instanceof BindException denied) {
                return Optional.of(Message.of("operations.port.denied", String.valueOf(denied.getMessage())));
            }
        }
        return Optional.empty();
    }
}
