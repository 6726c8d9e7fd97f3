package org.fincase.workbook;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFName;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.fincase.formula.Limits;
import org.fincase.formula.Value;
import org.fincase.text.Message;
import org.fincase.text.Refusal;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.officeDocument.x2006.customProperties.CTProperty;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCellFormula;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellFormulaType;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellType;

/** Copies a workbook's contents out of POI, whose own model takes many times the memory. */
final class GridReader {
    private static final int LONGEST_CODE = 16;

    private final Map<Place, Grid.Entry> cells = new HashMap<>();
    private final Map<String, Place> extents = new HashMap<>();
    private final Map<Short, Boolean> percentStyles = new HashMap<>();
    private final Map<String, Value> sharedTexts = new HashMap<>();
    private long spilled;

    private GridReader() {}

    static Grid read(XSSFWorkbook book) {
        GridReader reader = new GridReader();
        book.forEach(reader::sheet);
        Map<String, String> names = new HashMap<>();
        for (XSSFName name : book.getAllNames()) {
            String scope = name.getSheetIndex() < 0 ? "" : book.getSheetName(name.getSheetIndex()) + "!";
            names.put(
                    (scope + name.getNameName()).toLowerCase(Locale.ROOT),
                    Objects.requireNonNullElse(name.getRefersToFormula(), ""));
        }
        CTProperty stamp = book.getProperties().getCustomProperties().getProperty(Stamp.NAME);
        return new Grid(
                reader.cells, reader.extents, names, stamp != null && stamp.isSetLpwstr() ? stamp.getLpwstr() : "");
    }

    static Value error(String code) {
        String shown = code.substring(0, Math.min(LONGEST_CODE, code.length()));
        return new Value.Fault(shown, Message.of("workbook.error-value", shown));
    }

    private void sheet(Sheet sheet) {
        String name = sheet.getSheetName();
        Map<Long, Grid.Written> shared = new HashMap<>();
        Map<Place, Grid.Written> spills = new HashMap<>();
        int columns = 1;
        for (Row row : sheet) {
            for (Cell any : row) {
                XSSFCell cell = (XSSFCell) any;
                Place place = Place.of(name, cell.getRowIndex(), cell.getColumnIndex());
                Grid.Written formula = formula(cell.getCTCell().getF(), place, shared, spills);
                Value saved = saved(cell);
                if (formula != null || saved != null) {
                    cells.put(place, new Grid.Entry(saved, formula, isPercent(cell)));
                    columns = Math.max(columns, place.column() + 1);
                }
            }
        }
        extents.put(name, new Place(name, 0, 0, Math.max(1, sheet.getLastRowNum() + 1), columns));
    }

    /** A file writes a filled-down formula, or an array formula, in its first cell only. */
    private Grid.@Nullable Written formula(
            @Nullable CTCellFormula written,
            Place place,
            Map<Long, Grid.Written> shared,
            Map<Place, Grid.Written> spills) {
        if (written == null || spills.containsKey(place)) {
            return spills.get(place);
        }
        boolean array = written.getT() == STCellFormulaType.ARRAY || written.getT() == STCellFormulaType.DATA_TABLE;
        Grid.Written own = new Grid.Written(written.getStringValue(), place, array);
        if (written.getT() == STCellFormulaType.SHARED) {
            return shared.computeIfAbsent(written.getSi(), first -> own);
        }
        if (array && written.isSetRef()) {
            CellRangeAddress range = CellRangeAddress.valueOf(written.getRef());
            Place block = new Place(
                    place.sheet(),
                    place.row(),
                    place.column(),
                    Math.max(1, range.getLastRow() - place.row() + 1),
                    Math.max(1, range.getLastColumn() - place.column() + 1));
            spilled += block.size();
            if (spilled > 10L * Limits.CELLS) {
                throw Refusal.of("workbook.file.too-full");
            }
            block.cells().forEach(part -> spills.put(part, own));
        }
        return own;
    }

    private @Nullable Value saved(XSSFCell cell) {
        boolean formula = cell.getCTCell().isSetF() || cell.getCellType() == CellType.FORMULA;
        String raw = Objects.requireNonNullElse(cell.getRawValue(), "");
        return switch (formula ? cell.getCachedFormulaResultType() : cell.getCellType()) {
            case NUMERIC -> raw.isEmpty() ? null : Value.of(cell.getNumericCellValue());
            case STRING ->
                cell.getCTCell().getT() == STCellType.S
                        ? sharedTexts.computeIfAbsent(raw, index -> new Value.Str(cell.getStringCellValue()))
                        : new Value.Str(cell.getStringCellValue());
            case BOOLEAN -> new Value.Bool(cell.getBooleanCellValue());
            case ERROR -> error(raw);
            default -> null;
        };
    }

    private boolean isPercent(XSSFCell cell) {
        return percentStyles.computeIfAbsent(cell.getCellStyle().getIndex(), style -> {
            String format = Objects.requireNonNullElse(cell.getCellStyle().getDataFormatString(), "");
            return format.replaceAll("\"[^\"]*+\"|\\\\.", "").contains("%");
        });
    }
}
