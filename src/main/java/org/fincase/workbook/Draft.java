package org.fincase.workbook;

import java.util.HashMap;
import java.util.Map;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFName;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.fincase.exercise.Display;
import org.fincase.exercise.Variant;
import org.fincase.formula.Value;
import org.fincase.text.Lang;
import org.fincase.text.Message;
import org.fincase.text.Text;
import org.fincase.workbook.Styles.Look;
import org.jspecify.annotations.Nullable;

/** A workbook being written, which remembers where each of the exercise's names was put. */
final class Draft {
    private static final int INDENT = 2;
    private static final int WIDTH_UNIT = 256;

    private final XSSFWorkbook book;
    private final Variant variant;
    private final Lang lang;
    private final Styles styles;
    private final Map<String, Place> places = new HashMap<>();

    Draft(XSSFWorkbook book, Variant variant, Lang lang) {
        this.book = book;
        this.variant = variant;
        this.lang = lang;
        this.styles = new Styles(book);
        // Formulas come from the printer, and POI's parser does not know every function.
        book.setCellFormulaValidation(false);
    }

    Variant variant() {
        return variant;
    }

    Lang lang() {
        return lang;
    }

    String say(String key, Object... args) {
        return Message.of(key, args).in(lang);
    }

    String plain(Text text) {
        return PlainText.of(variant.fill(text).in(lang));
    }

    /** For the head of a column, which has no cell beside it for the unit. */
    String labelWithUnit(Display display) {
        String sign = display.unit().sign().in(lang);
        return plain(display.label()) + (sign.isEmpty() ? "" : " (" + sign + ")");
    }

    /** A sheet that prints one page wide, with these column widths in characters. */
    XSSFSheet sheet(String name, int... widths) {
        XSSFSheet sheet = book.createSheet(name);
        for (int column = 0; column < widths.length; column++) {
            widen(sheet, column, widths[column]);
        }
        sheet.setFitToPage(true);
        sheet.getPrintSetup().setFitHeight((short) 0);
        sheet.getPrintSetup().setPaperSize(PrintSetup.A4_PAPERSIZE);
        return sheet;
    }

    static void widen(XSSFSheet sheet, int column, int characters) {
        sheet.setColumnWidth(column, characters * WIDTH_UNIT);
    }

    XSSFCell cell(Place place) {
        return (XSSFCell) CellUtil.getCell(CellUtil.getRow(place.row(), book.getSheet(place.sheet())), place.column());
    }

    void style(Place place, Look look, String format) {
        place.cells().forEach(cell -> cell(cell).setCellStyle(styles.of(look, format)));
    }

    /** Always a text cell, even if it starts with =. Its row grows to fit, since not every program does that itself. */
    void text(Place place, String text, Look look) {
        style(place, look, Styles.GENERAL);
        XSSFCell cell = cell(place.cell(0));
        if (!text.isEmpty()) {
            int most = SpreadsheetVersion.EXCEL2007.getMaxTextLength();
            cell.setCellValue(text.substring(0, Math.min(most, text.length())));
        }
        double width = 0;
        for (int column = 0; column < place.columns(); column++) {
            width += (double) cell.getSheet().getColumnWidth(place.column() + column) / WIDTH_UNIT;
        }
        float height = look.height(text, width - INDENT);
        cell.getRow().setHeightInPoints(Math.max(cell.getRow().getHeightInPoints(), height));
    }

    /** On a formula's cell, this sets the saved result. */
    void put(Place place, Value value) {
        if (value instanceof Value.Num number) {
            cell(place).setCellValue(number.value());
        } else if (value instanceof Value.Str text) {
            cell(place).setCellValue(text.value());
        } else if (value instanceof Value.Bool truth) {
            cell(place).setCellValue(truth.value());
        }
    }

    void define(String name, Place place) {
        if (book.getName(name) == null) {
            XSSFName defined = book.createName();
            defined.setNameName(name);
            defined.setRefersToFormula(place.from("", true));
        }
    }

    /** Names the whole and each of its cells. */
    void defineAll(String name, Place place) {
        define(name, place);
        for (int index = 0; index < place.size(); index++) {
            define(CellNames.cell(name, index, (int) place.size()), place.cell(index));
        }
        remember(name, place);
    }

    void remember(String name, Place place) {
        places.put(name, place);
    }

    @Nullable
    Place placeOf(String name) {
        return places.get(name);
    }
}
