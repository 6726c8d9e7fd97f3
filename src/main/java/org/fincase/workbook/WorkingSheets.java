package org.fincase.workbook;

import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.fincase.workbook.Styles.Look;
import org.jspecify.annotations.Nullable;

/** Room for the solved workbook's workings: a sheet of labelled rows, and one of columns. Each is made when needed. */
final class WorkingSheets {
    private static final int FIRST_ROW = 2;
    private static final int LABEL_WIDTH = 60;
    private static final int ROW_WIDTH = 16;
    private static final int COLUMN_WIDTH = 24;

    private final Draft draft;
    private @Nullable XSSFSheet rowSheet;
    private @Nullable XSSFSheet columnSheet;
    private int nextRow = FIRST_ROW;
    private int nextColumn;

    WorkingSheets(Draft draft) {
        this.draft = draft;
    }

    Place block(String label, int rows, int columns) {
        return rows > 1 && columns == 1 ? column(label, rows) : rows(label, rows, columns);
    }

    private Place rows(String label, int rows, int columns) {
        if (rowSheet == null) {
            rowSheet = draft.sheet(draft.say("workbook.sheet.workings"), LABEL_WIDTH);
            rowSheet.getPrintSetup().setLandscape(true);
            draft.text(Place.of(rowSheet.getSheetName(), 0, 0), draft.say("workbook.sheet.workings"), Look.TITLE);
        }
        for (int column = 1; column <= columns; column++) {
            Draft.widen(rowSheet, column, ROW_WIDTH);
        }
        draft.text(Place.of(rowSheet.getSheetName(), nextRow, 0), label, Look.TEXT);
        Place place = new Place(rowSheet.getSheetName(), nextRow, 1, rows, columns);
        nextRow += rows;
        return place;
    }

    private Place column(String label, int rows) {
        if (columnSheet == null) {
            columnSheet = draft.sheet(draft.say("workbook.sheet.columns"));
            columnSheet.createFreezePane(0, 1);
        }
        Draft.widen(columnSheet, nextColumn, COLUMN_WIDTH);
        draft.text(Place.of(columnSheet.getSheetName(), 0, nextColumn), label, Look.HEAD);
        return new Place(columnSheet.getSheetName(), 1, nextColumn++, rows, 1);
    }
}
