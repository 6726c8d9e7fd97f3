package org.fincase.workbook;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.fincase.exercise.Step;
import org.fincase.exercise.Variant;
import org.fincase.marking.MarkSheet;
import org.fincase.marking.Scoring;
import org.fincase.text.Lang;

/** Does to a workbook what a student does in a spreadsheet. */
public final class Books {
    private Books() {}

    static byte[] blank(Variant variant, Lang lang) {
        return WorkbookWriter.blank(variant, Stamp.ofVariant(variant), lang);
    }

    static byte[] solved(Variant variant, Lang lang) {
        return WorkbookWriter.solved(variant, Stamp.ofVariant(variant), lang);
    }

    public static byte[] edit(byte[] file, Consumer<XSSFWorkbook> change) {
        try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(file))) {
            book.setCellFormulaValidation(false);
            change.accept(book);
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            book.write(out);
            return out.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Types into the named cell, or across the named row. A text that starts with = is a formula, with no result yet. */
    public static void type(XSSFWorkbook book, String name, Object... entries) {
        for (int index = 0; index < entries.length; index++) {
            XSSFCell cell = cell(book, name, index);
            cell.setBlank();
            if (entries[index] instanceof Number number) {
                cell.setCellValue(number.doubleValue());
            } else if (entries[index].toString().startsWith("=")) {
                cell.setCellFormula(entries[index].toString().substring(1));
            } else {
                cell.setCellValue(entries[index].toString());
            }
        }
    }

    public static XSSFCell cell(XSSFWorkbook book, String name, int index) {
        CellReference at = new AreaReference(book.getName(name).getRefersToFormula(), book.getSpreadsheetVersion())
                .getAllReferencedCells()[index];
        return book.getSheet(at.getSheetName()).getRow(at.getRow()).getCell(at.getCol());
    }

    static List<XSSFCell> cells(XSSFWorkbook book, CellType type) {
        List<XSSFCell> cells = new ArrayList<>();
        book.forEach(sheet -> sheet.forEach(row -> row.forEach(cell -> cells.add((XSSFCell) cell))));
        cells.removeIf(cell -> cell.getCellType() != type);
        return cells;
    }

    static MarkSheet marked(Upload upload, Variant variant) {
        MarkSheet sheet = MarkSheet.blank(variant, Scoring.FREE);
        for (SheetAnswer answer : upload.answers(variant, Lang.VI)) {
            if (answer instanceof SheetAnswer.Filled filled && !(answer.step() instanceof Step.Reflection)) {
                sheet = sheet.answer(answer.step().id(), filled.cells());
            }
        }
        return sheet;
    }

    /** The steps that are not marked correct. */
    static List<String> missed(Upload upload, Variant variant) {
        MarkSheet sheet = marked(upload, variant);
        return sheet.credits().keySet().stream()
                .filter(step -> !sheet.step(step).isCorrect())
                .toList();
    }
}
