package org.fincase.workbook;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.fincase.exercise.Variant;
import org.fincase.text.Lang;

/** Writes a variant as an .xlsx file. */
public final class WorkbookWriter {
    private WorkbookWriter() {}

    /** The story, the givens, the exhibits and empty answer cells. It holds no key, working or hidden given. */
    public static byte[] blank(Variant variant, Stamp stamp, Lang lang) {
        return write(variant, stamp, lang, false);
    }

    /** The same, with a live formula in each answer cell, the workings behind them, and the explanations. */
    public static byte[] solved(Variant variant, Stamp stamp, Lang lang) {
        return write(variant, stamp, lang, true);
    }

    private static byte[] write(Variant variant, Stamp stamp, Lang lang, boolean solved) {
        try (XSSFWorkbook book = new XSSFWorkbook()) {
            Draft draft = new Draft(book, variant, lang);
            ReadingSheets.story(draft, solved);
            WorkSheet.write(draft, stamp, solved);
            ReadingSheets.exhibits(draft);
            if (solved) {
                Solution.write(draft);
                saveResults(draft, GridReader.read(book));
                book.setForceFormulaRecalculation(true);
            }
            book.getProperties().getCoreProperties().setCreator("FinCase");
            book.getProperties()
                    .getCoreProperties()
                    .setTitle(draft.plain(variant.exercise().title()));
            book.getProperties().getCustomProperties().addProperty(Stamp.NAME, stamp.written());
            ByteArrayOutputStream file = new ByteArrayOutputStream();
            book.write(file);
            return file.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** For viewers that do not calculate, such as a phone's preview or Excel's protected view. */
    private static void saveResults(Draft draft, Grid grid) {
        Recalculation results = new Recalculation(grid, Map.of(), new Budget());
        grid.formulaCells().forEach(cell -> results.value(cell).ifPresent(value -> draft.put(cell, value)));
    }
}
