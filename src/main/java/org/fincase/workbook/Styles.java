package org.fincase.workbook;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.poi.xssf.usermodel.extensions.XSSFCellBorder.BorderSide;
import org.fincase.exercise.Display;
import org.fincase.formula.Value;
import org.fincase.text.Unit;

/** How cells look. As in a banker's model, inputs are blue; answers are yellow. */
final class Styles {
    static final String GENERAL = "General";

    private static final String INK = "1F2933";
    private static final String ACCENT = "1F4E79";
    private static final String GREY = "5F6B76";

    private static final int TALLEST_ROW = 409;

    enum Look {
        TITLE(15, true, ACCENT, "", HorizontalAlignment.LEFT),
        BAND(10, true, "FFFFFF", ACCENT, HorizontalAlignment.LEFT),
        HEAD(10, true, ACCENT, "E8EFF7", HorizontalAlignment.RIGHT),
        HEAD_LEFT(10, true, ACCENT, "E8EFF7", HorizontalAlignment.LEFT),
        STRONG(10, true, INK, "", HorizontalAlignment.LEFT),
        NUMBER(10, true, INK, "", HorizontalAlignment.RIGHT),
        TEXT(10, false, INK, "", HorizontalAlignment.LEFT),
        NOTE(9, false, GREY, "", HorizontalAlignment.LEFT),
        INPUT(10, false, "0000FF", "", HorizontalAlignment.RIGHT),
        FIGURE(10, false, INK, "", HorizontalAlignment.RIGHT),
        ANSWER(10, false, INK, "FFF8D6", HorizontalAlignment.RIGHT),
        PICK(10, false, INK, "FFF8D6", HorizontalAlignment.CENTER),
        ESSAY(10, false, INK, "FFF8D6", HorizontalAlignment.LEFT);

        private final int points;
        private final boolean bold;
        private final String ink;
        private final String fill;
        private final HorizontalAlignment side;

        Look(int points, boolean bold, String ink, String fill, HorizontalAlignment side) {
            this.points = points;
            this.bold = bold;
            this.ink = ink;
            this.fill = fill;
            this.side = side;
        }

        /** The height in points that the text needs, with a little to spare, in a column this many digits wide. */
        float height(String text, double width) {
            double perLine = width * (bold ? 10 : 11.5) / points;
            double lines = text.lines()
                    .mapToDouble(line -> Math.ceil(line.length() / perLine))
                    .sum();
            return (float) Math.min(TALLEST_ROW, Math.max(1, lines) * points * 1.3 + 4);
        }
    }

    private final XSSFWorkbook book;
    private final Map<String, CellStyle> made = new HashMap<>();

    Styles(XSSFWorkbook book) {
        this.book = book;
    }

    /** One format for all the cells, with as many decimals as any of them needs. */
    static String format(Display display, Value value) {
        int decimals = display.unit() == Unit.PERCENT && display.decimals().isEmpty() ? 2 : 0;
        for (double number : value.numbers()) {
            decimals = Double.isNaN(number)
                    ? decimals
                    : Math.max(decimals, display.quantity(number).decimals());
        }
        return format(display.unit(), decimals);
    }

    /** For a result, which may run to any number of decimals. */
    static String resultFormat(Display display, Value value) {
        boolean whole = Arrays.stream(value.numbers()).allMatch(number -> number == Math.rint(number));
        return display.decimals().isPresent() || whole
                ? format(display, value)
                : format(
                        display.unit(),
                        Arrays.stream(value.numbers()).anyMatch(number -> Math.abs(number) >= 10)
                                        || display.unit() == Unit.PERCENT
                                ? 2
                                : 4);
    }

    static String format(Unit unit, int decimals) {
        String fraction = decimals > 0 ? "." + "0".repeat(decimals) : "";
        return unit == Unit.YEAR ? "0" : unit == Unit.PERCENT ? "0" + fraction + "%" : "#,##0" + fraction;
    }

    CellStyle of(Look look, String format) {
        return made.computeIfAbsent(look + format, key -> make(look, format));
    }

    private CellStyle make(Look look, String format) {
        XSSFFont font = book.createFont();
        font.setFontHeightInPoints((short) look.points);
        font.setFontName("Arial");
        font.setBold(look.bold);
        font.setColor(colour(look.ink));
        XSSFCellStyle style = book.createCellStyle();
        style.setFont(font);
        style.setDataFormat(book.createDataFormat().getFormat(format));
        style.setAlignment(look.side);
        style.setVerticalAlignment(look == Look.ESSAY ? VerticalAlignment.TOP : VerticalAlignment.CENTER);
        style.setWrapText(true);
        style.setIndention((short) (look.side == HorizontalAlignment.LEFT ? 1 : 0));
        if (!look.fill.isEmpty()) {
            style.setFillForegroundColor(colour(look.fill));
            style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
        }
        if (look == Look.ANSWER || look == Look.PICK || look == Look.ESSAY) {
            style.setBorderTop(BorderStyle.THIN);
            style.setBorderBottom(BorderStyle.THIN);
            style.setBorderLeft(BorderStyle.THIN);
            style.setBorderRight(BorderStyle.THIN);
            for (BorderSide side :
                    new BorderSide[] {BorderSide.TOP, BorderSide.BOTTOM, BorderSide.LEFT, BorderSide.RIGHT}) {
                style.setBorderColor(side, colour("B8A24A"));
            }
        }
        return style;
    }

    private static XSSFColor colour(String hex) {
        return new XSSFColor(HexFormat.of().parseHex("FF" + hex));
    }
}
