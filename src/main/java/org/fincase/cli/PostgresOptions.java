package org.fincase.cli;

import org.fincase.storage.Restoring;
import picocli.CommandLine.Option;

/** A PostgreSQL database, named by the same options and environment variables as for the server. */
final class PostgresOptions {
    @Option(
            names = "--spring.datasource.url",
            paramLabel = "URL",
            defaultValue = "${env:SPRING_DATASOURCE_URL:-}",
            description = "An empty PostgreSQL database: jdbc:postgresql://HOST/NAME.")
    private String url = "";

    @Option(
            names = "--spring.datasource.username",
            paramLabel = "USER",
            defaultValue = "${env:SPRING_DATASOURCE_USERNAME:-}",
            description = "Its user.")
    private String user = "";

    @Option(
            names = "--spring.datasource.password",
            paramLabel = "PASSWORD",
            description = "Its password, which is better given in SPRING_DATASOURCE_PASSWORD.")
    private String password = System.getenv().getOrDefault("SPRING_DATASOURCE_PASSWORD", "");

    boolean isGiven() {
        return !url.isEmpty();
    }

    Restoring.Postgres database() {
        return new Restoring.Postgres(url, user, password);
    }
}
