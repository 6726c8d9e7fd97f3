package org.fincase.formula;

import java.util.List;
import java.util.Optional;
import org.fincase.text.Message;

/** What a formula gives. An error is a value too, as in a spreadsheet, and an array may hold some among its cells. */
public sealed interface Value {
    /** Always finite when it comes from a formula. */
    record Num(double value) implements Value {}

    record Str(String value) implements Value {}

    record Bool(boolean value) implements Value {}

    /** Cells run row by row, and none of them is an array. */
    record Array(int rows, int columns, List<Value> cells) implements Value {
        public Array {
            cells = List.copyOf(cells);
            if (cells.size() != (long) rows * columns) {
                throw new IllegalArgumentException(cells.size() + " cells for " + rows + " × " + columns);
            }
        }
    }

    /** An error. Its code is the one that Excel shows, such as {@code #DIV/0!}. */
    record Fault(String code, Message why) implements Value {}

    /** The number, or a fault if it is not finite. */
    static Value of(double number) {
        // Adding zero turns −0 into 0.
        return Double.isFinite(number) ? new Num(number + 0.0) : Faults.NOT_FINITE;
    }

    static Value row(double... numbers) {
        Value[] cells = new Value[numbers.length];
        for (int i = 0; i < cells.length; i++) {
            cells[i] = of(numbers[i]);
        }
        return row(List.of(cells));
    }

    static Value row(List<? extends Value> cells) {
        return new Array(1, cells.size(), List.copyOf(cells));
    }

    default int rows() {
        return 1;
    }

    default int columns() {
        return 1;
    }

    /** An array's cells, or the value alone. */
    default List<Value> cells() {
        return List.of(this);
    }

    /** A number for each cell: NaN for one that is not a number. */
    default double[] numbers() {
        List<Value> cells = cells();
        double[] numbers = new double[cells.size()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = cells.get(i) instanceof Num number ? number.value() : Double.NaN;
        }
        return numbers;
    }

    /** The first cell that is an error. */
    default Optional<Fault> fault() {
        for (Value cell : cells()) {
            if (cell instanceof Fault fault) {
                return Optional.of(fault);
            }
        }
        return Optional.empty();
    }

    /** Whether this holds as a condition: every cell is TRUE or a number other than zero. */
    default boolean isTrue() {
        for (Value cell : cells()) {
            if (!((cell instanceof Bool bool && bool.value()) || (cell instanceof Num number && number.value() != 0))) {
                return false;
            }
        }
        return true;
    }
}
