package org.fincase.formula;

import java.util.Arrays;
import java.util.List;
import org.fincase.formula.Value.Array;
import org.fincase.formula.Value.Fault;
import org.fincase.formula.Value.Num;

/** The arguments of one call, counted from 0. Reading one that is an error throws a {@link Failure}. */
final class Arguments {
    private final String function;
    private final List<Node> nodes;
    private final Value[] values;

    Arguments(String function, List<Node> nodes, Value[] values) {
        this.function = function;
        this.nodes = nodes;
        this.values = values;
    }

    String function() {
        return function;
    }

    int count() {
        return values.length;
    }

    boolean has(int position) {
        return position < values.length && !(nodes.get(position) instanceof Node.Omitted);
    }

    /** As it stands, even if it is an error. */
    Value raw(int position) {
        return values[position];
    }

    Value value(int position) {
        if (values[position] instanceof Fault fault) {
            throw new Failure(fault);
        }
        return values[position];
    }

    double number(int position) {
        return Coercion.number(values[position]);
    }

    double number(int position, double otherwise) {
        return has(position) ? number(position) : otherwise;
    }

    /** Cut to a whole number, as Excel does with a position or a count, once binary noise is gone. */
    int whole(int position) {
        double number = number(position);
        return (int) (Digits.compare(number, Math.rint(number)) == 0 ? Math.rint(number) : number);
    }

    double[] list(int position) {
        return numbers(position, position + 1);
    }

    double[] numbersFrom(int position) {
        return numbers(position, values.length);
    }

    /** Two lists of one length, less the places where either holds something other than a number. */
    double[][] pairs(int first, int second) {
        double[] one = checked(first).numbers();
        double[] other = checked(second).numbers();
        if (one.length != other.length) {
            throw new Failure(Faults.missing("formula.fault.pairs", function, one.length, other.length));
        }
        int kept = 0;
        for (int i = 0; i < one.length; i++) {
            if (!Double.isNaN(one[i]) && !Double.isNaN(other[i])) {
                one[kept] = one[i];
                other[kept++] = other[i];
            }
        }
        return new double[][] {Arrays.copyOf(one, kept), Arrays.copyOf(other, kept)};
    }

    /** With no error in any cell. */
    Value checked(int position) {
        Fault fault = values[position].fault().orElse(null);
        if (fault != null) {
            throw new Failure(fault);
        }
        return values[position];
    }

    /** Gives #NUM! unless the condition holds. The message is given the function's name. */
    void require(boolean condition, String key) {
        if (!condition) {
            throw new Failure(Faults.number(key, function));
        }
    }

    Fault noResult() {
        return Faults.number("formula.fault.no-result", function);
    }

    /** As in Excel, texts and TRUE or FALSE are skipped within an array, but converted when given alone. */
    private double[] numbers(int from, int to) {
        int most = 0;
        for (int i = from; i < to; i++) {
            most += values[i].rows() * values[i].columns();
        }
        double[] numbers = new double[most];
        int found = 0;
        for (int i = from; i < to; i++) {
            if (values[i] instanceof Array array) {
                for (Value cell : array.cells()) {
                    if (cell instanceof Num || cell instanceof Fault) {
                        numbers[found++] = Coercion.number(cell);
                    }
                }
            } else {
                numbers[found++] = number(i);
            }
        }
        return found == most ? numbers : Arrays.copyOf(numbers, found);
    }
}
