package org.fincase.formula;

import java.util.OptionalDouble;

/** The test in COUNTIF or SUMIF: a value to equal, or a text such as {@code ">=5%"}. There are no wildcards. */
record Criterion(Operator operator, Value against) {
    static Criterion of(Value written) {
        if (!(written instanceof Value.Str text)) {
            return new Criterion(Operator.EQUAL, written);
        }
        for (Operator operator : Operator.values()) {
            if (operator.isComparison() && text.value().startsWith(operator.symbol())) {
                return new Criterion(
                        operator, read(text.value().substring(operator.symbol().length())));
            }
        }
        return new Criterion(Operator.EQUAL, read(text.value()));
    }

    boolean isMetBy(Value cell) {
        return Coercion.sameKind(cell, against) ? operator.apply(cell, against).isTrue() : operator == Operator.UNEQUAL;
    }

    private static Value read(String text) {
        OptionalDouble number = Coercion.numberIn(text);
        return number.isPresent() ? Value.of(number.getAsDouble()) : new Value.Str(text);
    }
}
