package org.fincase.tabular;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fincase.text.Accents;
import org.fincase.text.Refusal;

/** Collects the cells of a file, sheet by sheet and row by row. It tidies their text, and holds the file to the limits. */
final class TableBuilder {
    private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cf}\\p{Cc}&&[^\\t\\n]]");
    private static final Pattern SPACES = Pattern.compile("\\p{Zs}");

    private final List<Table> tables = new ArrayList<>();
    private CellStore store = new CellStore();
    private IntStream.Builder numbers = IntStream.builder();
    private IntStream.Builder starts = IntStream.builder();
    private IntStream.Builder ends = IntStream.builder();
    private int rowStart;
    private int rows;
    private long earlierCells;
    private long earlierWeight;

    /** Columns come in rising order within a row; those skipped are empty. */
    void put(int column, Cell cell) {
        Cell tidy = cell.kind() == Cell.Kind.TEXT ? Cell.of(tidy(cell.text())) : cell;
        if (tidy.isEmpty()) {
            return;
        }
        if (column >= Tables.MAX_COLUMNS) {
            throw Refusal.of("tabular.too-many-columns", Tables.MAX_COLUMNS);
        }
        while (store.size() - rowStart < column) {
            store.add(Cell.EMPTY);
        }
        store.add(tidy);
        if (earlierCells + store.size() > Tables.MAX_CELLS || earlierWeight + store.weight() > Tables.MAX_WEIGHT) {
            throw Refusal.of("tabular.too-many-cells", Tables.MAX_CELLS);
        }
    }

    void endRow(int number) {
        if (store.size() == rowStart) {
            return;
        }
        if (++rows > Tables.MAX_ROWS) {
            throw Refusal.of("tabular.too-many-rows", Tables.MAX_ROWS);
        }
        numbers.add(number);
        starts.add(rowStart);
        ends.add(store.size());
        rowStart = store.size();
    }

    void endSheet(String name) {
        if (rowStart == 0) {
            return;
        }
        if (tables.size() == Tables.MAX_SHEETS) {
            throw Refusal.of("tabular.too-many-sheets", Tables.MAX_SHEETS);
        }
        tables.add(new Table(
                tidy(name),
                store,
                numbers.build().toArray(),
                starts.build().toArray(),
                ends.build().toArray()));
        earlierCells += store.size();
        earlierWeight += store.weight();
        store = new CellStore();
        numbers = IntStream.builder();
        starts = IntStream.builder();
        ends = IntStream.builder();
        rowStart = 0;
    }

    List<Table> tables() {
        return List.copyOf(tables);
    }

    static void checkLength(CharSequence text) {
        if (text.length() > Tables.MAX_CELL_LENGTH) {
            throw Refusal.of("tabular.cell-too-long", Tables.MAX_CELL_LENGTH);
        }
    }

    private static String tidy(String text) {
        checkLength(text);
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) < ' ' || text.charAt(at) > '~') {
                String visible = INVISIBLE.matcher(text).replaceAll("");
                return Accents.compose(SPACES.matcher(visible).replaceAll(" ")).strip();
            }
        }
        return text.strip();
    }
}
