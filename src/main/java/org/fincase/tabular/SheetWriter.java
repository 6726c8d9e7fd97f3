package org.fincase.tabular;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.streaming.SXSSFCell;
import org.apache.poi.xssf.streaming.SXSSFRow;
import org.fincase.tabular.Sheets.Line;
import org.fincase.tabular.Sheets.Look;
import org.fincase.text.Lang;
import org.fincase.text.Phrase;
import org.fincase.text.Quantity;
import org.fincase.text.Unit;

/** Puts the lines of {@link Sheets} into a workbook, with formats and column widths. */
final class SheetWriter {
    private static final int NARROWEST = 10;
    private static final int WIDEST = 50;
    /** A longer heading wraps. */
    private static final int WIDEST_HEADING = 22;

    private static final String TEXT = "@";

    private record Style(Look look, String format, boolean quoted) {}

    private final Workbook workbook;
    private final Lang lang;
    private final Map<Style, CellStyle> styles = new HashMap<>();

    SheetWriter(Workbook workbook, Lang lang) {
        this.workbook = workbook;
        this.lang = lang;
    }

    void write(String name, List<Line> lines) {
        Sheet sheet = workbook.createSheet(name);
        Map<Integer, Integer> widths = new HashMap<>();
        for (int at = 0; at < lines.size(); at++) {
            Line line = lines.get(at);
            SXSSFRow row = (SXSSFRow) sheet.createRow(at);
            for (int column = 0; column < line.values().size(); column++) {
                Object value = line.values().get(column);
                if (value != null) {
                    int width = put(row.createCell(column), value, line.look());
                    int widest = line.values().size() == 1 ? 0 : line.look() == Look.HEADER ? WIDEST_HEADING : WIDEST;
                    widths.merge(column, Math.min(width, widest), Math::max);
                }
            }
        }
        widths.forEach((column, width) -> sheet.setColumnWidth(column, 256 * (2 + Math.max(NARROWEST, width))));
        int[] headers = IntStream.range(0, lines.size())
                .filter(at -> lines.get(at).look() == Look.HEADER)
                .toArray();
        if (headers.length == 1 && headers[0] < 6) {
            sheet.createFreezePane(0, headers[0] + 1);
        }
    }

    /** Returns about how many characters wide the cell is. */
    private int put(SXSSFCell cell, Object value, Look look) {
        String format;
        int width;
        boolean quoted = false;
        if (value instanceof Sheets.Formula formula) {
            cell.setCellFormula(formula.source());
            return put(cell, formula.value(), look);
        } else if (value instanceof Quantity quantity) {
            putNumber(cell, quantity.value());
            format = format(quantity);
            width = (int) (1.4 * Math.log10(1 + Math.abs(quantity.value()))) + quantity.decimals() + 3;
        } else if (value instanceof Number number) {
            putNumber(cell, number.doubleValue());
            format = "General";
            width = NARROWEST;
        } else if (value instanceof LocalDate date) {
            cell.setCellValue(date);
            format = dateFormat();
            width = format.length();
        } else if (value instanceof LocalDateTime time) {
            cell.setCellValue(time);
            format = dateFormat() + " hh:mm";
            width = format.length();
        } else {
            String text = value instanceof Phrase phrase ? phrase.in(lang) : value.toString();
            cell.setCellValue(text.substring(0, Math.min(text.length(), Tables.MAX_CELL_LENGTH)));
            // Older Excels show a long text in the text format as ####.
            format = text.length() > 255 ? "General" : TEXT;
            quoted = Csv.looksLikeFormula(text);
            width = text.length();
        }
        cell.setCellStyle(styles.computeIfAbsent(new Style(look, format, quoted), this::create));
        return width;
    }

    private static void putNumber(SXSSFCell cell, double value) {
        if (Double.isFinite(value)) {
            cell.setCellValue(value);
        }
    }

    private String dateFormat() {
        return lang == Lang.VI ? "dd/mm/yyyy" : "yyyy-mm-dd";
    }

    private static String format(Quantity quantity) {
        String decimals = quantity.decimals() <= 0 ? "" : "." + "0".repeat(quantity.decimals());
        return quantity.unit() == Unit.YEAR ? "0" : "#,##0" + decimals + (quantity.unit() == Unit.PERCENT ? "%" : "");
    }

    private CellStyle create(Style wanted) {
        CellStyle style = workbook.createCellStyle();
        style.setDataFormat(workbook.createDataFormat().getFormat(wanted.format()));
        style.setQuotePrefixed(wanted.quoted());
        if (wanted.look() != Look.PLAIN) {
            Font font = workbook.createFont();
            font.setBold(true);
            font.setFontHeightInPoints((short) (wanted.look() == Look.TITLE ? 13 : 11));
            style.setFont(font);
        }
        if (wanted.look() == Look.HEADER) {
            style.setWrapText(true);
            style.setBorderBottom(BorderStyle.THIN);
            style.setFillForegroundColor(IndexedColors.GREY_25_PERCENT.getIndex());
            style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
        }
        return style;
    }
}
