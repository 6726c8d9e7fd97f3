package org.fincase.web.work;

import java.util.ArrayList;
import java.util.List;
import org.fincase.exercise.Exhibit;
import org.fincase.exercise.Variant;
import org.fincase.formula.Value;
import org.fincase.tabular.Sheets;
import org.fincase.text.Lang;

/** A variant's exhibits as an Excel file, one to a sheet, with figures as numbers. */
final class ExhibitFile {
    private ExhibitFile() {}

    static byte[] of(Variant variant, Lang lang) {
        Sheets sheets = new Sheets(lang);
        for (Exhibit exhibit : variant.exhibits()) {
            Sheets.Sheet sheet = sheets.sheet(variant.fill(exhibit.title()));
            sheet.title(variant.fill(exhibit.title()));
            sheet.header(exhibit.columns().stream().map(BriefHtml::head).toList());
            for (int row = 0; row < exhibit.rowCount(); row++) {
                List<Object> cells = new ArrayList<>();
                for (Exhibit.Column column : exhibit.columns()) {
                    cells.add(
                            column.values().get(row) instanceof Value.Num number && !column.isBlank(row)
                                    ? column.display().quantity(number.value())
                                    : column.cell(row));
                }
                sheet.row(cells);
            }
            sheet.cells();
            sheet.cells(variant.fill(exhibit.note()));
        }
        return sheets.bytes();
    }
}
