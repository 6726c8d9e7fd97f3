package org.fincase.cli;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fincase.testing.Cli;
import org.fincase.workbook.Upload;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarkCommandTest {
    private static final String PRICE = "{\"exercise\": \"bank-ddm\", \"answers\": {\"price\": \"68.125 đ\"}}";

    @TempDir
    Path folder;

    @Test
    void marksAnExerciseInAFolderInStepOrder() throws IOException {
        Path exercise = Files.createDirectory(folder.resolve("halves"));
        Files.writeString(exercise.resolve("exercise.yaml"), """
                format: 1
                title: Halves
                given:
                  whole: {value: 840}
                steps:
                  - {id: half, ask: Half, formula: whole / 2, mistakes: [{id: third, formula: whole / 3, say: By two.}]}
                  - {id: both, ask: Plus one and two, formula: "half + {1, 2}", marks: 3}
                  - {id: why, ask: Why, kind: reflection}
                """);
        String start = "{\"exercise\": " + Subcommand.JSON.writeValueAsString(exercise.toString()) + ", \"answers\": ";
        Cli run = Cli.piping(
                start + "{\"both\": [281, \"x\"], \"half\": \"280\", \"why\": \"So.\"}}\n\n" + start
                        + "{\"both\": [\"281\", \"282\"]}, \"lang\": \"vi\"}",
                "mark");

        assertThat(run.out().lines()).hasSize(2);
        JsonNode first = Subcommand.JSON.readTree(run.out().lines().toList().get(0));
        assertThat(first.get("score").asDouble()).isEqualTo(0.375);
        assertThat(first.at("/steps/half").toString())
                .isEqualTo("{\"verdict\":\"mistake\",\"value\":280,\"mistake\":\"third\",\"say\":\"By two.\"}");
        assertThat(first.at("/steps/both").toString())
                .startsWith("{\"verdict\":\"unreadable\",\"value\":[281,null],\"mistake\":null,"
                        + "\"cells\":[\"follow-through\",\"unreadable\"],\"rests_on\":[\"half\"]");
        assertThat(run.out().lines().toList().get(1))
                .contains("\"mistake\":\"third\",\"made_at\":\"half\"", "bắt nguồn");
    }

    @Test
    void readsAFileAsWindowsToolsSaveIt() throws IOException {
        String text = "\uFEFF" + PRICE + "\r\n";
        Path narrow = Files.writeString(folder.resolve("narrow.jsonl"), text);
        Path wide = Files.write(folder.resolve("wide.jsonl"), text.getBytes(UTF_16LE));
        assertThat(Cli.run("mark", narrow.toString()).out())
                .contains("\"verdict\":\"correct\",\"value\":68125")
                .isEqualTo(Cli.run("mark", wide.toString()).out());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"exercise": "bank-ddm"                                    | not JSON
            [1]                                                        | "exercise"
            {"exercise": "no-such", "answers": {}}                     | no-such
            {"exercise": "bank-ddm", "answers": {"prise": "1"}}        | prise
            {"exercise": "bank-ddm", "answers": {"price": {"a": 1}}}   | a text or a list
            {"exercise": "bank-ddm", "variant": 1.5, "answers": {}}    | whole number
            {"exercise": "bank-ddm", "variant": -1, "answers": {}}     | -1
            {"exercise": "bank-ddm", "lang": "fr", "answers": {}}      | "fr"
            """)
    void namesTheLineAndTheCauseOfBadInput(String line, String cause) {
        Cli run = Cli.piping(PRICE + "\n" + line, "mark");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out().lines()).hasSize(1);
        assertThat(run.err()).startsWith("Line 2: ").contains(cause).hasLineCount(1);
    }

    @Test
    void aFileOfLinesMayBeLargerThanAWorkbook() throws IOException {
        Path file = Files.writeString(folder.resolve("answers.jsonl"), "\n".repeat(Upload.MAX_BYTES - 10) + PRICE);

        assertThat(Cli.run("mark", file.toString()).out()).hasLineCount(1).contains("\"verdict\":\"correct\"");
    }

    @Test
    void refusesAnEndlessLine() {
        assertThat(Cli.piping(" ".repeat(AnswerLines.LONGEST_LINE + 1), "mark").err())
                .contains("longer than");
    }
}
