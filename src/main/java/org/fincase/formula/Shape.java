package org.fincase.formula;

import java.util.List;
import org.fincase.formula.Value.Array;

/** The rows and columns of an array, and how arrays of different shapes pair up cell by cell. */
record Shape(int rows, int columns) {
    @FunctionalInterface
    interface Cells {
        Value at(int row, int column);
    }

    static Shape of(Value value) {
        return new Shape(value.rows(), value.columns());
    }

    /** As in Excel, a single row or column repeats, and a place that a shorter array lacks is #N/A. */
    static Value cell(Value value, int row, int column) {
        if (!(value instanceof Array array)) {
            return value;
        }
        int down = array.rows() == 1 ? 0 : row;
        int across = array.columns() == 1 ? 0 : column;
        return down < array.rows() && across < array.columns()
                ? array.cells().get(down * array.columns() + across)
                : Faults.missing("formula.fault.lengths", array.cells().size());
    }

    Shape with(Value other) {
        return new Shape(Math.max(rows, other.rows()), Math.max(columns, other.columns()));
    }

    /** @throws Failure past the limit */
    int size() {
        if ((long) rows * columns > Limits.CELLS) {
            throw new Failure(Faults.number("formula.limit.cells", Limits.CELLS));
        }
        return rows * columns;
    }

    Value fill(Cells source) {
        Value[] cells = new Value[size()];
        for (int row = 0, at = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                cells[at++] = source.at(row, column);
            }
        }
        return new Array(rows, columns, List.of(cells));
    }
}
