package org.fincase.formula;

import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fincase.formula.Value.Bool;
import org.fincase.formula.Value.Fault;
import org.fincase.formula.Value.Num;
import org.fincase.formula.Value.Str;

/** Excel's ways of taking a single value as another kind. Each throws a {@link Failure} where Excel gives an error. */
final class Coercion {
    private static final Pattern NUMERIC =
            Pattern.compile("([+-]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?+\\d{1,3}+)?+)(%?+)");

    private Coercion() {}

    static double number(Value value) {
        if (value instanceof Num number) {
            return number.value();
        } else if (value instanceof Bool bool) {
            return bool.value() ? 1 : 0;
        }
        String text = text(value);
        return numberIn(text).orElseThrow(() -> new Failure(Faults.value("formula.fault.not-number", text)));
    }

    static OptionalDouble numberIn(String text) {
        Matcher numeric = NUMERIC.matcher(text.strip());
        if (!numeric.matches()) {
            return OptionalDouble.empty();
        }
        double number = Double.parseDouble(numeric.group(1)) / (numeric.group(2).isEmpty() ? 1 : 100);
        return Double.isFinite(number) ? OptionalDouble.of(number) : OptionalDouble.empty();
    }

    static boolean truth(Value value) {
        if (value instanceof Num || value instanceof Bool) {
            return value.isTrue();
        }
        String text = text(value);
        if (text.equalsIgnoreCase("TRUE") || text.equalsIgnoreCase("FALSE")) {
            return text.equalsIgnoreCase("TRUE");
        }
        throw new Failure(Faults.value("formula.fault.not-condition", text));
    }

    static String text(Value value) {
        if (value instanceof Str text) {
            return text.value();
        } else if (value instanceof Num number) {
            return Digits.plain(number.value());
        } else if (value instanceof Bool bool) {
            return bool.value() ? "TRUE" : "FALSE";
        }
        throw new Failure((Fault) value);
    }

    /** Numbers come before texts, and texts before FALSE and TRUE. Case is ignored. */
    static int compare(Value one, Value other) {
        if (one instanceof Num first && other instanceof Num second) {
            return Digits.compare(first.value(), second.value());
        }
        return sameKind(one, other) ? text(one).compareToIgnoreCase(text(other)) : rank(one) - rank(other);
    }

    static boolean sameKind(Value one, Value other) {
        return rank(one) == rank(other);
    }

    private static int rank(Value value) {
        if (value instanceof Num) {
            return 0;
        } else if (value instanceof Str) {
            return 1;
        }
        return value instanceof Bool ? 2 : 3;
    }
}
