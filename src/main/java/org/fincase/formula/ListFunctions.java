package org.fincase.formula;

import static org.fincase.formula.Definition.define;
import static org.fincase.formula.Definition.numeric;

import java.util.ArrayList;
import java.util.List;

/** Functions that make, cut and join lists. */
final class ListFunctions {
    private static final int MATRIX_COST = 100;

    /** A run of rows or columns, counted from 0. */
    private record Span(int start, int length) {}

    private ListFunctions() {}

    static List<Definition> all() {
        return List.of(
                numeric("ROWS", "l", a -> a.value(0).rows()),
                numeric("COLUMNS", "l", a -> a.value(0).columns()),
                define("SEQUENCE", "vVVV", ListFunctions::sequence),
                define("TRANSPOSE", "l", a -> transposed(a.value(0))),
                define("HSTACK", "l*", ListFunctions::stacked),
                define("TAKE", "lvV", a -> cut(a, true)),
                define("DROP", "lvV", a -> cut(a, false)),
                define("MMULT", "ll", ListFunctions::matrixProduct).costing(MATRIX_COST),
                define("CUMSUM", "l", ListFunctions::runningTotal));
    }

    private static Value sequence(Arguments a) {
        Shape shape = new Shape(a.has(0) ? a.whole(0) : 1, a.has(1) ? a.whole(1) : 1);
        a.require(shape.rows() > 0 && shape.columns() > 0, "formula.fault.empty");
        double start = a.number(2, 1);
        double step = a.number(3, 1);
        return shape.fill((row, column) -> Value.of(start + step * (row * shape.columns() + column)));
    }

    private static Value transposed(Value table) {
        return new Shape(table.columns(), table.rows()).fill((down, across) -> Shape.cell(table, across, down));
    }

    /** Lists join into one row whichever way they lie; tables of one height join side by side. */
    private static Value stacked(Arguments a) {
        boolean lists = true;
        long size = 0;
        for (int position = 0; position < a.count(); position++) {
            Value part = a.raw(position);
            lists &= part.rows() == 1 || part.columns() == 1;
            size += part.cells().size();
        }
        int rows = lists ? 1 : a.raw(0).rows();
        if (size > Limits.CELLS) {
            return Faults.number("formula.limit.cells", Limits.CELLS);
        }
        List<Value> cells = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            for (int position = 0; position < a.count(); position++) {
                Value part = a.raw(position);
                a.require(lists || part.rows() == rows, "formula.fault.no-result");
                int width = part.cells().size() / rows;
                cells.addAll(part.cells().subList(row * width, (row + 1) * width));
            }
        }
        return new Value.Array(rows, cells.size() / rows, cells);
    }

    /** With one count, a single row is cut along its length, where Excel would need the third argument. */
    private static Value cut(Arguments a, boolean keep) {
        Value table = a.value(0);
        boolean alongRow = table.rows() == 1 && a.count() == 2;
        Span down = alongRow ? new Span(0, 1) : span(a, 1, table.rows(), keep);
        Span across = span(a, alongRow ? 1 : 2, table.columns(), keep);
        a.require(down.length() > 0 && across.length() > 0, "formula.fault.empty");
        return new Shape(down.length(), across.length())
                .fill((row, column) -> Shape.cell(table, down.start() + row, across.start() + column));
    }

    private static Span span(Arguments a, int position, int length, boolean keep) {
        if (!a.has(position)) {
            return new Span(0, length);
        }
        int count = a.whole(position);
        int named = (int) Math.min(length, Math.abs((long) count));
        return keep ? new Span(count < 0 ? length - named : 0, named) : new Span(count < 0 ? 0 : named, length - named);
    }

    private static Value matrixProduct(Arguments a) {
        Value left = a.checked(0);
        Value right = a.checked(1);
        if (left.columns() != right.rows()) {
            return Faults.value(
                    "formula.fault.shapes", a.function(), left.rows(), left.columns(), right.rows(), right.columns());
        }
        double[] one = left.numbers();
        double[] other = right.numbers();
        return new Shape(left.rows(), right.columns()).fill((row, column) -> {
            double sum = 0;
            for (int i = 0; i < right.rows(); i++) {
                sum = Digits.add(sum, one[row * left.columns() + i] * other[i * right.columns() + column]);
            }
            return Value.of(sum);
        });
    }

    private static Value runningTotal(Arguments a) {
        Value list = a.value(0);
        List<Value> totals = new ArrayList<>(list.cells().size());
        Value total = Value.of(0);
        for (Value cell : list.cells()) {
            total = Operator.ADD.apply(total, cell);
            totals.add(total);
        }
        return new Value.Array(list.rows(), list.columns(), totals);
    }
}
