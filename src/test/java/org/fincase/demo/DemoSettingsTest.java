package org.fincase.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.springframework.boot.SpringApplication;
import org.springframework.mock.env.MockEnvironment;

class DemoSettingsTest {
    private final MockEnvironment settings = new MockEnvironment()
            .withProperty("spring.datasource.url", "jdbc:h2:file:./real")
            .withProperty("spring.datasource.hikari.jdbc-url", "jdbc:h2:file:./real")
            .withProperty("spring.flyway.url", "jdbc:h2:file:./real")
            .withProperty("fincase.data", "./real")
            .withProperty("server.address", "0.0.0.0");

    @Test
    void theDemoOverrulesWhateverLeadsToRealDataOrBeyondLoopback() {
        new DemoSettings()
                .postProcessEnvironment(settings.withProperty("fincase.demo", "true"), new SpringApplication());
        assertThat(settings.getProperty("spring.datasource.url"))
                .startsWith("jdbc:h2:mem:")
                .isEqualTo(settings.getProperty("spring.datasource.hikari.jdbc-url"))
                .isEqualTo(settings.getProperty("spring.flyway.url"));
        assertThat(Path.of(settings.getProperty("fincase.data"))).isEmptyDirectory();
        assertThat(settings.getProperty("server.address")).isEqualTo("127.0.0.1");
    }

    @Test
    void anOrdinarySiteKeepsItsSettings() {
        new DemoSettings().postProcessEnvironment(settings, new SpringApplication());
        assertThat(settings.getProperty("spring.datasource.url")).isEqualTo("jdbc:h2:file:./real");
    }
}
