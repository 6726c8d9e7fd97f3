package org.fincase.tabular;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.apache.poi.ss.util.WorkbookUtil;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.fincase.text.Lang;
import org.fincase.text.Phrase;
import org.fincase.text.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * Writes a plain, tidy Excel workbook, row by row.
 *
 * <p>A value is a number, a {@link Quantity} (the full value, formatted to its decimals), a {@code LocalDate} or
 * {@code LocalDateTime}, a {@link Formula}, a {@link Phrase}, null for an empty cell, or anything else as its text. A text
 * is always stored as text, so a name that starts with {@code =} stays a name and a student number keeps its zeros.
 */
public final class Sheets {
    /** A formula of the program's own, in Excel's English syntax without the {@code =}, and the value that it gives. */
    public record Formula(String source, Quantity value) {}

    enum Look {
        TITLE,
        HEADER,
        PLAIN
    }

    record Line(Look look, List<? extends @Nullable Object> values) {}

    private final Lang lang;
    private final List<Sheet> sheets = new ArrayList<>();

    public Sheets(Lang lang) {
        this.lang = lang;
    }

    /** Adds a sheet. Its name is changed as far as Excel needs: short, without some signs, and unlike the others. */
    public Sheet sheet(Phrase name) {
        String safe = WorkbookUtil.createSafeSheetName(name.in(lang));
        String unique = safe;
        for (int copy = 2; isTaken(unique); copy++) {
            unique = safe.substring(0, Math.min(safe.length(), 25)) + " (" + copy + ")";
        }
        Sheet sheet = new Sheet(unique);
        sheets.add(sheet);
        return sheet;
    }

    private boolean isTaken(String name) {
        return sheets.stream().anyMatch(sheet -> sheet.name.equalsIgnoreCase(name));
    }

    public byte[] bytes() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (SXSSFWorkbook workbook = new SXSSFWorkbook()) {
            // The streaming writer's own Zip64 headers are refused by some versions of LibreOffice.
            workbook.setZip64Mode(Zip64Mode.AsNeeded);
            SheetWriter writer = new SheetWriter(workbook, lang);
            sheets.forEach(sheet -> writer.write(sheet.name, sheet.lines));
            workbook.write(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    /** The rows of one sheet. If it has a single header, that stays in view as the sheet scrolls. */
    public static final class Sheet {
        private final String name;
        private final List<Line> lines = new ArrayList<>();

        private Sheet(String name) {
            this.name = name;
        }

        public void title(Phrase words) {
            lines.add(new Line(Look.TITLE, List.of(words)));
        }

        public void header(List<?> names) {
            lines.add(new Line(Look.HEADER, names));
        }

        public void row(List<? extends @Nullable Object> values) {
            lines.add(new Line(Look.PLAIN, values));
        }

        /** With no values, an empty row. */
        public void cells(@Nullable Object... values) {
            row(Arrays.asList(values));
        }
    }
}
