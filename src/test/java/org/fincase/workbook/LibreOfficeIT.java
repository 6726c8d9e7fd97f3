package org.fincase.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.assertj.core.api.SoftAssertions;
import org.fincase.exercise.Exercise;
import org.fincase.exercise.Variant;
import org.fincase.text.Lang;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

@EnabledIfSystemProperty(
        named = "fincase.libreoffice",
        matches = "true",
        disabledReason = "Needs LibreOffice's soffice on the PATH: run with -Dfincase.libreoffice=true")
class LibreOfficeIT {
    @Test
    void workbooksAreMarkedTheSameOnceLibreOfficeHasRecalculatedAndSavedThem(@TempDir Path folder) throws Exception {
        Map<String, Variant> variants = new LinkedHashMap<>();
        for (Exercise exercise : BundledWorkbooksTest.exercises().toList()) {
            for (int number : BundledWorkbooksTest.VARIANTS) {
                Variant variant = Variant.of(exercise, number);
                Lang lang = BundledWorkbooksTest.language(number);
                String name = exercise.id() + "-" + number + ".xlsx";
                Files.write(
                        folder.resolve("solved-" + name),
                        Books.edit(Books.solved(variant, lang), LibreOfficeIT::forgetResults));
                Files.write(folder.resolve("blank-" + name), Books.blank(variant, lang));
                variants.put(name, variant);
            }
        }
        Path saved = convert(folder, variants.keySet().stream().toList());

        SoftAssertions softly = new SoftAssertions();
        for (Map.Entry<String, Variant> entry : variants.entrySet()) {
            Variant variant = entry.getValue();
            byte[] file = Files.readAllBytes(saved.resolve("solved-" + entry.getKey()));
            Books.edit(
                    file,
                    book -> softly.assertThat(Books.cells(book, CellType.FORMULA))
                            .allMatch(cell -> cell.getRawValue() != null));
            Upload solved = Upload.read(file);
            solved.requireStamp(Stamp.ofVariant(variant));
            softly.assertThat(Books.missed(solved, variant)).as(entry.getKey()).isEmpty();
            softly.assertThat(solved.model(variant))
                    .as(entry.getKey())
                    .allMatch(finding -> finding.status() == ModelFinding.Status.LIVE);
            Upload blank = Upload.read(Files.readAllBytes(saved.resolve("blank-" + entry.getKey())));
            softly.assertThat(blank.answers(variant, Lang.EN))
                    .as(entry.getKey())
                    .allMatch(SheetAnswer.Blank.class::isInstance);
        }
        softly.assertAll();
    }

    /** So that every result in the saved file is LibreOffice's own. */
    private static void forgetResults(XSSFWorkbook book) {
        for (XSSFCell cell : Books.cells(book, CellType.FORMULA)) {
            cell.getCTCell().unsetV();
            if (cell.getCTCell().isSetT()) {
                cell.getCTCell().unsetT();
            }
        }
    }

    private static Path convert(Path folder, List<String> names) throws IOException, InterruptedException {
        Path saved = folder.resolve("saved");
        List<String> command = new ArrayList<>(List.of(
                "soffice",
                "-env:UserInstallation=" + folder.resolve("profile").toUri(),
                "--headless",
                "--convert-to",
                "xlsx",
                "--outdir",
                saved.toString()));
        names.forEach(name -> command.addAll(List.of("solved-" + name, "blank-" + name)));
        Path log = folder.resolve("soffice.log");
        Process office = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertThat(office.waitFor(10, TimeUnit.MINUTES))
                    .as("LibreOffice finished")
                    .isTrue();
            assertThat(office.exitValue()).as(Files.readString(log)).isZero();
        } finally {
            office.descendants().forEach(ProcessHandle::destroy);
            office.destroy();
        }
        return saved;
    }
}
