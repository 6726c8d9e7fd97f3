package org.fincase.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fincase.testing.Cli;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BetaCommandTest {
    @TempDir
    Path folder;

    private String prices;

    /** The index returns 10%, −10%, 10%, −10%, and AAA returns 20%, −10%, 10%, −10%. */
    @BeforeEach
    void write() throws IOException {
        prices = Files.writeString(folder.resolve("prices.csv"), """
                Ngày;HNX-Index;VN-Index;AAA;BBB
                11/03/2024;;100;100;5
                12/03/2024;;110;120;
                13/03/2024;;99;108;
                14/03/2024;200;108,9;118,8;
                15/03/2024;201;98,01;106,92;6
                """).toString();
    }

    @Test
    void printsALineForEachShareThatHasABeta() throws IOException {
        Cli run = Cli.run("beta", prices, prices);
        assertThat(run.out()).hasLineCount(1);
        JsonNode line = Subcommand.JSON.readTree(run.out());
        assertThat(line.get("ticker").asText()).isEqualTo("AAA");
        assertThat(line.get("n").asInt()).isEqualTo(4);
        assertThat(line.get("beta").asDouble()).isCloseTo(1.25, within(1e-12));
        assertThat(line.get("beta_error").asDouble()).isCloseTo(0.25, within(1e-12));
        assertThat(line.get("alpha").asDouble()).isCloseTo(0.025, within(1e-12));
        assertThat(line.get("r2").asDouble()).isCloseTo(25.0 / 27, within(1e-12));
        assertThat(run.err()).contains("BBB is thinly traded", "AAA has only 4 observations");
    }

    @Test
    void takesAWindowInEitherSpelling() {
        assertThat(Cli.run("beta", prices, prices, "--from", "12/03/2024", "--to", "2024-03-15")
                        .out())
                .contains("\"n\":3");
    }

    @Test
    void badInputIsOneMessageAndExitTwo() {
        for (Cli run : new Cli[] {
            Cli.run("beta", prices, prices, "--period", "month"),
            Cli.run("beta", prices, prices, "--from", "soon"),
            Cli.run("beta", prices, folder.resolve("missing.csv").toString())
        }) {
            assertThat(run.status()).isEqualTo(2);
            assertThat(run.out()).isEmpty();
            assertThat(run.err()).hasLineCount(1);
        }
    }
}
