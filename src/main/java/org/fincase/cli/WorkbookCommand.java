package org.fincase.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fincase.exercise.Library;
import org.fincase.exercise.Variant;
import org.fincase.text.Lang;
import org.fincase.workbook.Stamp;
import org.fincase.workbook.WorkbookWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "workbook", description = "Writes the student's workbook, or the solved one.")
final class WorkbookCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "ID", description = "A bundled exercise, or an exercise's folder.")
    private String id = "";

    @Parameters(index = "1", paramLabel = "OUT.xlsx", description = "The file to write.")
    private Path file = Path.of("");

    @Option(names = "--variant", paramLabel = "N", description = "The variant (default: 0, the published figures).")
    private int number;

    @Option(names = "--solution", description = "Fill the answer cells with live formulas.")
    private boolean solution;

    @Option(names = "--lang", paramLabel = "en|vi", description = "The language (default: en).")
    private Lang lang = Lang.EN;

    @Override
    public Integer call() throws IOException {
        Variant variant = Variant.of(Library.resolve(id), number);
        Stamp stamp = Stamp.ofVariant(variant);
        Files.write(
                file,
                solution ? WorkbookWriter.solved(variant, stamp, lang) : WorkbookWriter.blank(variant, stamp, lang));
        return 0;
    }
}
