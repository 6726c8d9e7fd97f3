package org.fincase.safety;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the {@link Trials} in a process with the heap that docs/limits.md names. */
class LimitsIT {

    private static final int HEAP_MEGABYTES = 384;

    @Test
    void everyLimitHolds(@TempDir Path folder) throws IOException, InterruptedException {
        Path log = folder.resolve("trials.log");
        Process trials = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx" + HEAP_MEGABYTES + "m",
                        "-XX:+ExitOnOutOfMemoryError",
                        "-XX:TieredStopAtLevel=1",
                        "-Dfile.encoding=UTF-8",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Trials.class.getName(),
                        folder.resolve("data").toString())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            trials.waitFor(10, TimeUnit.MINUTES);
        } finally {
            trials.destroyForcibly().waitFor();
        }
        List<String> lines = Files.readAllLines(log);
        assertThat(Limit.documented().stream()
                        .filter(limit -> !lines.contains(Trials.HOLDS + limit.constant()))
                        .map(Limit::constant))
                .as(
                        "limits that failed, or have no trial:%n%s",
                        String.join(
                                "\n",
                                lines.stream()
                                        .filter(line -> !line.startsWith(Trials.HOLDS))
                                        .toList()))
                .isEmpty();
        assertThat(Files.readString(Path.of("docs/limits.md"))).contains("a heap of " + HEAP_MEGABYTES + " MB");
    }
}
