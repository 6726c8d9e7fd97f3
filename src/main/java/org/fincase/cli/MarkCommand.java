package org.fincase.cli;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "mark",
        description = {
            "Marks answers collected elsewhere, and prints a JSON line of verdicts for each line read:",
            "{\"exercise\": ID or folder, \"variant\": 0, \"lang\": \"en\", \"answers\": {step: text or [text, ...]}}"
        })
final class MarkCommand extends Subcommand {
    private static final long MOST_BYTES = 100L * 1024 * 1024;

    @Parameters(paramLabel = "FILE", arity = "0..1", description = "JSON Lines (default: standard input).")
    private @Nullable Path file;

    @Override
    public Integer call() throws IOException {
        InputStream source = file == null || file.toString().equals("-")
                ? input()
                : new ByteArrayInputStream(read(file, MOST_BYTES));
        AnswerLines answers = new AnswerLines(source);
        for (AnswerLines.Line line = answers.next(); line != null; line = answers.next()) {
            printJson(MarkReport.of(line.sheet(), line.lang()));
        }
        return 0;
    }
}
