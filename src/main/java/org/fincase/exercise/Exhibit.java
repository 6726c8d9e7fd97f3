package org.fincase.exercise;

import java.util.List;
import org.fincase.formula.Formula;
import org.fincase.formula.Value;
import org.fincase.text.Phrase;
import org.fincase.text.Text;
import org.jspecify.annotations.Nullable;

/** A table of data. {@link Variant#exhibits()} gives it cut to the rows that a student sees. */
public record Exhibit(
        String id,
        String file,
        Text title,
        Text note,
        @Nullable Window window,
        List<Column> columns) {
    /** The first and last row, counted from 1. */
    public record Window(Formula from, Formula to) {}

    /**
     * One column, top to bottom.
     *
     * @param name as formulas write it: {@code monthly.price}
     * @param values what formulas see: numbers, with 0 for an empty cell, or English words
     * @param written the cells as the file has them, in each language
     */
    public record Column(String name, Display display, boolean numeric, List<Value> values, List<Text> written) {
        public boolean isBlank(int row) {
            return written.get(row).isEmpty();
        }

        /** A cell as it stands in a table, whose head carries the unit. Rows count from 0. */
        public Phrase cell(int row) {
            return values.get(row) instanceof Value.Num number && !isBlank(row)
                    ? display.quantity(number.value())::digits
                    : written.get(row);
        }

        Column cut(int start, int end) {
            return new Column(name, display, numeric, values.subList(start, end), written.subList(start, end));
        }
    }

    public int rowCount() {
        return columns.isEmpty() ? 0 : columns.get(0).values().size();
    }

    Exhibit cut(int start, int end) {
        List<Column> cut =
                columns.stream().map(column -> column.cut(start, end)).toList();
        return new Exhibit(id, file, title, note, window, cut);
    }
}
