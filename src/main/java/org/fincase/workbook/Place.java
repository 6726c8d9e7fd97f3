package org.fincase.workbook;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.poi.ss.util.CellReference;

/** A cell or a block of cells. Rows and columns count from 0, and a block's cells run row by row. */
record Place(String sheet, int row, int column, int rows, int columns) {
    private static final Pattern NEEDS_NO_QUOTES = Pattern.compile("[A-Za-z]{4,}");

    static Place of(String sheet, int row, int column) {
        return new Place(sheet, row, column, 1, 1);
    }

    long size() {
        return (long) rows * columns;
    }

    boolean isColumn() {
        return rows > 1 && columns == 1;
    }

    Place cell(int index) {
        return of(sheet, row + index / columns, column + index % columns);
    }

    List<Place> cells() {
        return IntStream.range(0, rows * columns).mapToObj(this::cell).toList();
    }

    /** Part of a row or a column. */
    Place part(int start, int length) {
        return isColumn()
                ? new Place(sheet, row + start, column, length, 1)
                : new Place(sheet, row, column + start, 1, length);
    }

    /** As a formula on that sheet writes it; {@code fixed} adds the dollar signs. */
    String from(String onSheet, boolean fixed) {
        String corner = new CellReference(row, column, fixed, fixed).formatAsString();
        String block = size() == 1
                ? corner
                : corner + ":" + new CellReference(row + rows - 1, column + columns - 1, fixed, fixed).formatAsString();
        if (sheet.equals(onSheet)) {
            return block;
        }
        return (NEEDS_NO_QUOTES.matcher(sheet).matches() ? sheet : "'" + sheet.replace("'", "''") + "'") + "!" + block;
    }

    /** As a person finds it on its sheet: E14. */
    String address() {
        return from(sheet, false);
    }
}
