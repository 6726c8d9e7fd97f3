package org.fincase.cli;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Path;
import org.fincase.workbook.Upload;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "mark",
        description = {
            "Marks answers collected elsewhere, and prints a JSON line of verdicts for each line read:",
            "{\"exercise\": ID or folder, \"variant\": 0, \"lang\": \"en\", \"answers\": {step: text or [text, ...]}}"
        })
final class MarkCommand extends Subcommand {

    @Parameters(
            paramLabel = "FILE",
            arity = "0..1",
            description = "JSON Lines (default: standard input), or an .xlsx workbook.")
    private @Nullable Path file;

    @Option(
            names = "--exercise",
            paramLabel = "DIR",
            description = "For a workbook: its exercise's folder, unless bundled.")
    private @Nullable String exercise;

    @Override
    public Integer call() throws IOException {
        if (file == null || file.toString().equals("-")) {
            markLines(input());
            return 0;
        }
        try (InputStream content = open(file)) {
            // One byte more than a workbook may have, so that a larger one is refused as such.
            byte[] start = content.readNBytes(Upload.MAX_BYTES + 1);
            if (WorkbookReport.isWorkbook(file, start)) {
                printJson(WorkbookReport.of(start, exercise));
            } else {
                markLines(new SequenceInputStream(new ByteArrayInputStream(start), content));
            }
        }
        return 0;
    }

    private void markLines(InputStream source) throws IOException {
        AnswerLines answers = new AnswerLines(source);
        for (AnswerLines.Line line = answers.next(); line != null; line = answers.next()) {
            printJson(MarkReport.of(line.sheet(), line.lang()));
        }
    }
}
