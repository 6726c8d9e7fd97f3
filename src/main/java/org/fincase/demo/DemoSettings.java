package org.fincase.demo;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.env.EnvironmentPostProcessor;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.Environment;
import org.springframework.core.env.MapPropertySource;
import org.springframework.util.FileSystemUtils;

/**
 * With {@code fincase.demo=true}, overrules every setting that could lead to real data or to another machine: the
 * database is a new one in memory, files go to a temporary folder, and the server listens on loopback.
 */
class DemoSettings implements EnvironmentPostProcessor {
    static final String SWITCH = "fincase.demo";

    @Override
    public void postProcessEnvironment(ConfigurableEnvironment environment, SpringApplication application) {
        if (!"true".equalsIgnoreCase(environment.getProperty(SWITCH))) {
            return;
        }
        String url = "jdbc:h2:mem:demo-" + UUID.randomUUID()
                + ";DB_CLOSE_DELAY=-1;DB_CLOSE_ON_EXIT=FALSE;LOCK_TIMEOUT=10000;QUERY_CACHE_SIZE=128";
        Map<String, Object> settings =
                new HashMap<>(Map.of("server.address", "127.0.0.1", "fincase.data", emptyFolder()));
        overrule(environment, settings, url, "spring.datasource.hikari.jdbc-url", "spring.flyway.url");
        overrule(
                environment,
                settings,
                "",
                "spring.datasource.username",
                "spring.datasource.password",
                "spring.datasource.hikari.username",
                "spring.datasource.hikari.password",
                "spring.flyway.user",
                "spring.flyway.password");
        overrule(
                environment,
                settings,
                "org.h2.Driver",
                "spring.datasource.driver-class-name",
                "spring.datasource.hikari.driver-class-name",
                "spring.flyway.driver-class-name");
        settings.put("spring.datasource.url", url);
        if (environment.containsProperty("management.server.port")) {
            settings.put("management.server.port", "-1");
        }
        environment.getPropertySources().addFirst(new MapPropertySource(SWITCH, settings));
    }

    /** Those that are not set stay unset. */
    private static void overrule(Environment environment, Map<String, Object> settings, String value, String... names) {
        Stream.of(names).filter(environment::containsProperty).forEach(name -> settings.put(name, value));
    }

    private static String emptyFolder() {
        try {
            Path folder = Files.createTempDirectory("fincase-demo");
            SpringApplication.getShutdownHandlers().add(() -> FileSystemUtils.deleteRecursively(folder.toFile()));
            return folder.toString();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
