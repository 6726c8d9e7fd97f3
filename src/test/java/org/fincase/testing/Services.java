package org.fincase.testing;

import java.nio.file.Path;
import java.time.Clock;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.core.env.MapPropertySource;

/** The services up to the gradebook on a database of a test's own, with no site and no timed jobs. */
public final class Services implements AutoCloseable {
    private final AnnotationConfigApplicationContext context = new AnnotationConfigApplicationContext();

    /** An empty address stands for the H2 file in the data folder. */
    public Services(Path data, String url, Clock clock) {
        Map<String, Object> settings =
                Map.of("fincase.data", data.toString(), "spring.datasource.url", url, "fincase.password-cost", "4");
        context.getEnvironment().getPropertySources().addFirst(new MapPropertySource("test", settings));
        context.scan(Stream.of("storage", "account", "catalog", "classroom", "attempt", "gradebook")
                .map(area -> "org.fincase." + area)
                .toArray(String[]::new));
        context.register(Classes.class);
        context.registerBean("testClock", Clock.class, () -> clock, bean -> bean.setPrimary(true));
        context.refresh();
    }

    public <T> T get(Class<T> service) {
        return context.getBean(service);
    }

    @Override
    public void close() {
        context.close();
    }
}
