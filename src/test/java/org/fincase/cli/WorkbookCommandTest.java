package org.fincase.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fincase.testing.Cli;
import org.fincase.workbook.Books;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbookCommandTest {
    private static final String SHOP = "src/test/resources/workbook/shop";

    @TempDir
    Path folder;

    @Test
    void marksTheWorkbooksThatItWrites() throws IOException {
        String file = folder.resolve("bank.xlsx").toString();
        Cli.run("workbook", "bank-ddm", file, "--variant", "7");
        assertThat(json(Cli.run("mark", file)).get("score").asDouble()).isZero();

        Cli.run("workbook", "bank-ddm", file, "--variant", "7", "--solution", "--lang", "vi");
        JsonNode report = json(Cli.run("mark", file));
        assertThat(report.get("score").asDouble()).isEqualTo(1);
        assertThat(report.get("variant").asInt()).isEqualTo(7);
        assertThat(report.get("model").findValuesAsText("status")).containsOnly("live");
    }

    @Test
    void needsTheFolderOfAnExerciseThatIsNotBundled() throws IOException {
        Path file = folder.resolve("shop.xlsx");
        Cli.run("workbook", SHOP, file.toString());
        Files.write(file, Books.edit(Files.readAllBytes(file), book -> Books.type(book, "value", "=1/0")));

        Cli refused = Cli.run("mark", file.toString());
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("--exercise");

        JsonNode step =
                json(Cli.run("mark", file.toString(), "--exercise", SHOP)).at("/steps/value");
        assertThat(step.get("verdict").asText()).isEqualTo("unreadable");
        assertThat(step.get("say").asText()).contains("#DIV/0!");
    }

    private static JsonNode json(Cli run) throws IOException {
        assertThat(run.err()).isEmpty();
        return Subcommand.JSON.readTree(run.out());
    }
}
