package org.fincase.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.fincase.exercise.Exercise;
import org.fincase.exercise.Library;
import org.fincase.exercise.Step;
import org.fincase.exercise.Variant;
import org.fincase.marking.MarkSheet;
import org.fincase.marking.Scoring;
import org.fincase.marking.Verdict;
import org.fincase.text.Lang;
import org.fincase.text.Refusal;
import org.fincase.workbook.ModelFinding;
import org.fincase.workbook.SheetAnswer;
import org.fincase.workbook.Stamp;
import org.fincase.workbook.Upload;
import org.jspecify.annotations.Nullable;

/** What {@code mark} prints for a workbook: the usual verdicts, and which of its cells are live formulas. */
final class WorkbookReport {
    private WorkbookReport() {}

    /** By its name, or else by the signature of a zip. */
    static boolean isWorkbook(Path file, byte[] content) {
        return file.toString().toLowerCase(Locale.ROOT).matches(".*\\.(xls[xmb]?|ods)")
                || (content.length > 1 && content[0] == 'P' && content[1] == 'K');
    }

    static ObjectNode of(byte[] file, @Nullable String folder) {
        Upload upload = Upload.read(file);
        Variant variant = variant(upload.stamp(), folder);
        upload.requireStamp(Stamp.ofVariant(variant));
        List<SheetAnswer> answers = upload.answers(variant, Lang.EN);
        MarkSheet sheet = MarkSheet.blank(variant, Scoring.FREE);
        for (SheetAnswer answer : answers) {
            if (answer instanceof SheetAnswer.Filled filled && !(answer.step() instanceof Step.Reflection)) {
                sheet = sheet.answerFinally(answer.step().id(), filled.cells());
            }
        }
        ObjectNode report = MarkReport.of(sheet, Lang.EN);
        for (SheetAnswer answer : answers) {
            if (answer instanceof SheetAnswer.Unusable unusable) {
                report.withObjectProperty("steps")
                        .putObject(answer.step().id())
                        .put("verdict", Verdict.UNREADABLE.id())
                        .putNull("value")
                        .putNull("mistake")
                        .put("say", unusable.why().in(Lang.EN));
            }
        }
        report.put("exercise", variant.exercise().id()).put("variant", variant.number());
        ArrayNode model = report.putArray("model");
        for (ModelFinding finding : upload.model(variant)) {
            model.addObject()
                    .put("step", finding.stepId())
                    .put("cell", finding.address())
                    .put("status", finding.status().name().toLowerCase(Locale.ROOT))
                    .put("say", finding.why().in(Lang.EN));
        }
        return report;
    }

    /** The file names only a bundled exercise, never a path. */
    private static Variant variant(Stamp stamp, @Nullable String folder) {
        int number = stamp.variant().orElseThrow(() -> Refusal.of("workbook.file.from-site"));
        Exercise exercise = folder != null
                ? Library.resolve(folder)
                : Library.bundled()
                        .find(stamp.exerciseId())
                        .orElseThrow(() -> Refusal.of("workbook.file.needs-folder", stamp.exerciseId()));
        return Variant.of(exercise, number);
    }
}
