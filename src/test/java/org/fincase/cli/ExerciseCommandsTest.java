package org.fincase.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fincase.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExerciseCommandsTest {
    private static final String SOUND = """
            format: 1
            title: Doubling
            given:
              flows: {value: [1, 2.5], vary: {each: [{from: 3, to: 9, step: 1}, 2.5]}}
            steps:
              - {id: doubled, ask: Double them, formula: flows * 2}
              - {id: pick, kind: choice, ask: Which, options: [{id: a, text: A, right: true}, {id: b, text: B}]}
              - {id: essay, kind: reflection, ask: Why}
            """;

    @TempDir
    private Path folder;

    @Test
    void listsIdsWithTitles() {
        assertThat(Cli.run("list").out().lines()).anyMatch(line -> line.matches("bank-ddm\t\\w.*Bank A.*"));
    }

    @Test
    void solvesAFolder() throws IOException {
        String own = write("own", SOUND).toString();
        assertThat(Cli.run("solve", own).out().strip())
                .isEqualTo("{\"given\":{\"flows\":[1,2.5]},\"steps\":{\"doubled\":[2,5],\"pick\":\"a\"}}");
        assertThat(Cli.run("solve", own, "--variant", "5").out()).containsPattern("\"flows\":\\[[3-9],2.5]");
    }

    @Test
    void aBrokenExerciseIsReportedAndStopsNoOther() throws IOException {
        write("sound", SOUND);
        Path broken = write("broken", SOUND.replace("flows * 2", "flow * 2"));
        Cli check = Cli.run("check", folder.toString());
        assertThat(check.status()).isEqualTo(1);
        assertThat(check.out().lines())
                .containsExactly(
                        broken + "/exercise.yaml:6: steps[0].formula: Nothing is named “flow”. Did you mean “flows”?",
                        "2 exercises checked: 1 fault, 0 notes.");
        assertThat(Cli.run("check", folder.resolve("sound").toString()).status())
                .isZero();
        assertThat(Cli.run("solve", broken.toString()).err()).startsWith("broken/exercise.yaml:6:");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            solve bank-dmm              | Did you mean “bank-ddm”?
            solve bank-ddm --variant -1 | numbered from 0
            solve docs                  | has no exercise.yaml
            check nowhere               | There is no folder nowhere
            check docs                  | There is no exercise.yaml in docs
            """)
    void refusesBadInput(String command, String why) {
        Cli run = Cli.run(command.split(" ", -1));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(why).hasLineCount(1);
    }

    private Path write(String id, String yaml) throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve(id)).resolve("exercise.yaml"), yaml);
        return folder.resolve(id);
    }
}
