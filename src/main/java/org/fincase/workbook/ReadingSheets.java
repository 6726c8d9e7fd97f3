package org.fincase.workbook;

import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.fincase.exercise.Exercise;
import org.fincase.exercise.Exhibit;
import org.fincase.formula.Value;
import org.fincase.text.Text;
import org.fincase.workbook.Styles.Look;

/** The sheets that are only read: the story, and one for each exhibit. */
final class ReadingSheets {
    private static final int STORY_WIDTH = 105;
    private static final int NARROWEST = 14;
    private static final int WIDEST = 55;
    private static final int HEAD_ROW = 3;
    private static final int SPANNED_WIDTH = 70;

    private ReadingSheets() {}

    static void story(Draft draft, boolean solved) {
        Exercise exercise = draft.variant().exercise();
        XSSFSheet sheet = draft.sheet(draft.say("workbook.sheet.case"), 2, STORY_WIDTH);
        sheet.setDisplayGridlines(false);
        draft.text(Place.of(sheet.getSheetName(), 0, 1), draft.plain(exercise.title()), Look.TITLE);
        prose(draft, sheet, exercise.story(), Look.TEXT);
        prose(draft, sheet, exercise.source(), Look.NOTE);
        List<String> contents = new ArrayList<>();
        for (Exhibit exhibit : exercise.exhibits()) {
            contents.add(
                    draft.say("workbook.sheet.exhibit", contents.size() + 1) + ": " + draft.plain(exhibit.title()));
        }
        if (!contents.isEmpty()) {
            draft.text(below(sheet), draft.say("workbook.exhibits"), Look.BAND);
            draft.text(below(sheet), String.join("\n", contents), Look.TEXT);
        }
        if (solved && !exercise.lesson().isEmpty()) {
            draft.text(below(sheet), draft.say("workbook.lesson"), Look.BAND);
            prose(draft, sheet, exercise.lesson(), Look.TEXT);
        }
        draft.text(below(sheet), draft.say("workbook.how.title"), Look.BAND);
        String how = solved ? "workbook.how.solved" : "workbook.how.student";
        draft.text(below(sheet), draft.say(how, draft.say("workbook.sheet.work")), Look.TEXT);
    }

    static void exhibits(Draft draft) {
        List<Exhibit> exhibits = draft.variant().exhibits();
        for (int index = 0; index < exhibits.size(); index++) {
            exhibit(draft, exhibits.get(index), draft.say("workbook.sheet.exhibit", index + 1));
        }
    }

    private static void exhibit(Draft draft, Exhibit exhibit, String name) {
        List<Exhibit.Column> columns = exhibit.columns();
        int[] widths = columns.stream().mapToInt(column -> width(draft, column)).toArray();
        XSSFSheet sheet = draft.sheet(name, widths);
        caption(draft, sheet, 0, draft.plain(exhibit.title()), Look.STRONG, widths);
        caption(draft, sheet, 1, draft.plain(exhibit.note()), Look.NOTE, widths);
        for (int at = 0; at < columns.size(); at++) {
            Exhibit.Column column = columns.get(at);
            Place head = Place.of(sheet.getSheetName(), HEAD_ROW, at);
            draft.text(head, draft.labelWithUnit(column.display()), column.numeric() ? Look.HEAD : Look.HEAD_LEFT);
            fill(draft, column, new Place(sheet.getSheetName(), HEAD_ROW + 1, at, exhibit.rowCount(), 1));
        }
        sheet.createFreezePane(0, HEAD_ROW + 1);
        sheet.setRepeatingRows(new CellRangeAddress(HEAD_ROW, HEAD_ROW, -1, -1));
    }

    private static void fill(Draft draft, Exhibit.Column column, Place place) {
        boolean asFormulasSeeIt = true;
        if (column.numeric()) {
            draft.style(place, Look.FIGURE, Styles.format(column.display(), Value.row(column.values())));
        }
        for (int row = 0; row < place.rows(); row++) {
            if (!column.numeric()) {
                String words = column.cell(row).in(draft.lang());
                draft.text(place.cell(row), words, Look.TEXT);
                asFormulasSeeIt &= new Value.Str(words).equals(column.values().get(row));
            } else if (!column.isBlank(row)) {
                draft.put(place.cell(row), column.values().get(row));
            }
        }
        if (asFormulasSeeIt) {
            draft.define(CellNames.column(column.name()), place);
            draft.remember(column.name(), place);
        }
    }

    private static void caption(Draft draft, XSSFSheet sheet, int row, String text, Look look, int[] widths) {
        int span = 0;
        int width = 0;
        while (span < Math.max(2, widths.length) || width < SPANNED_WIDTH) {
            width += span < widths.length ? widths[span] : sheet.getDefaultColumnWidth();
            span++;
        }
        draft.text(new Place(sheet.getSheetName(), row, 0, 1, span), text, look);
        sheet.addMergedRegion(new CellRangeAddress(row, row, 0, span - 1));
    }

    private static int width(Draft draft, Exhibit.Column column) {
        int width = Math.max(NARROWEST, draft.labelWithUnit(column.display()).length() / 2 + 4);
        for (int row = 0; row < column.values().size(); row++) {
            width = Math.max(width, column.cell(row).in(draft.lang()).length() + 4);
        }
        return Math.min(WIDEST, width);
    }

    private static void prose(Draft draft, XSSFSheet sheet, Text text, Look look) {
        for (PlainText.Paragraph paragraph :
                PlainText.paragraphs(draft.variant().fill(text).in(draft.lang()))) {
            draft.text(below(sheet), paragraph.text(), paragraph.heading() ? Look.STRONG : look);
        }
    }

    /** After a thin empty row. */
    private static Place below(XSSFSheet sheet) {
        sheet.createRow(sheet.getLastRowNum() + 1).setHeightInPoints(5);
        return Place.of(sheet.getSheetName(), sheet.getLastRowNum() + 1, 1);
    }
}
