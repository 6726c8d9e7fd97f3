package org.fincase.formula;

import org.fincase.formula.Value.Bool;
import org.fincase.formula.Value.Fault;
import org.fincase.formula.Value.Str;

/** The operators between two values. As in Excel, all group from the left, and a sign or a % binds tighter than any. */
public enum Operator {
    EQUAL("=", 1),
    UNEQUAL("<>", 1),
    AT_MOST("<=", 1),
    AT_LEAST(">=", 1),
    LESS("<", 1),
    GREATER(">", 1),
    JOIN("&", 2),
    ADD("+", 3),
    SUBTRACT("-", 3),
    MULTIPLY("*", 4),
    DIVIDE("/", 4),
    POWER("^", 5);

    private final String symbol;
    private final int precedence;

    Operator(String symbol, int precedence) {
        this.symbol = symbol;
        this.precedence = precedence;
    }

    public String symbol() {
        return symbol;
    }

    public boolean isComparison() {
        return precedence == 1;
    }

    int precedence() {
        return precedence;
    }

    /** On two single values. */
    Value apply(Value left, Value right) {
        if (left instanceof Fault || right instanceof Fault) {
            return left instanceof Fault ? left : right;
        }
        try {
            return switch (this) {
                case EQUAL -> new Bool(Coercion.compare(left, right) == 0);
                case UNEQUAL -> new Bool(Coercion.compare(left, right) != 0);
                case AT_MOST -> new Bool(Coercion.compare(left, right) <= 0);
                case AT_LEAST -> new Bool(Coercion.compare(left, right) >= 0);
                case LESS -> new Bool(Coercion.compare(left, right) < 0);
                case GREATER -> new Bool(Coercion.compare(left, right) > 0);
                case JOIN -> joined(Coercion.text(left) + Coercion.text(right));
                case ADD -> Value.of(Digits.add(Coercion.number(left), Coercion.number(right)));
                case SUBTRACT -> Value.of(Digits.add(Coercion.number(left), -Coercion.number(right)));
                case MULTIPLY -> Value.of(Coercion.number(left) * Coercion.number(right));
                case DIVIDE -> quotient(Coercion.number(left), Coercion.number(right));
                case POWER -> power(Coercion.number(left), Coercion.number(right));
            };
        } catch (Failure failure) {
            return failure.fault();
        }
    }

    private static Value joined(String text) {
        return text.length() > Limits.TEXT ? Faults.value("formula.limit.text", Limits.TEXT) : new Str(text);
    }

    private static Value quotient(double dividend, double divisor) {
        return divisor == 0 ? Faults.DIVISION_BY_ZERO : Value.of(dividend / divisor);
    }

    private static Value power(double base, double exponent) {
        if (base == 0 && exponent <= 0) {
            return exponent == 0 ? Faults.number("formula.fault.zero-power") : Faults.DIVISION_BY_ZERO;
        }
        double power = Math.pow(base, exponent);
        return Double.isNaN(power) ? Faults.number("formula.fault.negative-base") : Value.of(power);
    }
}
