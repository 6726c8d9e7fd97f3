package org.fincase.formula;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.exception.MathArithmeticException;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.fincase.text.Refusal;

/**
 * One function of the table.
 *
 * @param parameters a letter for each: {@code v} takes a single value, and given an array the function is applied to
 *     each cell; {@code l} takes a list or table whole. A capital is optional, and {@code *} repeats the last.
 * @param cost the work of one call for each cell of its lists, in cell operations
 */
record Definition(String name, String parameters, int cost, Function<Arguments, Value> body) {
    private static final int MOST_ARGUMENTS = 255;

    static Definition define(String name, String parameters, Function<Arguments, Value> body) {
        return new Definition(name, parameters, 1, body);
    }

    static Definition numeric(String name, String parameters, ToDoubleFunction<Arguments> body) {
        return define(name, parameters, arguments -> {
            double result = body.applyAsDouble(arguments);
            return Double.isFinite(result) ? Value.of(result) : arguments.noResult();
        });
    }

    Definition costing(int work) {
        return new Definition(name, parameters, work, body);
    }

    Definition named(String other) {
        return new Definition(other, parameters, cost, body);
    }

    /** Whether the first argument picks one of the others. */
    boolean branches() {
        return name.equals("IF") || name.equals("CHOOSE");
    }

    boolean takesList(int position) {
        char kind = parameters.charAt(Math.min(position, parameters.length() - (repeats() ? 2 : 1)));
        return kind == 'l' || kind == 'L';
    }

    void requireCount(int count) {
        int fewest = (int) parameters.chars().filter(Character::isLowerCase).count();
        int most = repeats() ? MOST_ARGUMENTS : parameters.length();
        if (count < fewest || count > most) {
            throw fewest == most
                    ? Refusal.of("formula.syntax.arguments", name, fewest, count)
                    : Refusal.of("formula.syntax.arguments-between", name, fewest, most, count);
        }
    }

    Value apply(List<Node> nodes, Value[] values) {
        Arguments arguments = new Arguments(name, nodes, values);
        try {
            return body.apply(arguments);
        } catch (Failure failure) {
            return failure.fault();
        } catch (MathIllegalArgumentException | MathIllegalStateException | MathArithmeticException unsolved) {
            return arguments.noResult();
        }
    }

    private boolean repeats() {
        return parameters.endsWith("*");
    }
}
