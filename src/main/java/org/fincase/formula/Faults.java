package org.fincase.formula;

import org.fincase.formula.Value.Fault;
import org.fincase.text.Message;

/** Excel's errors, each with the reason that Excel leaves out. */
final class Faults {
    static final Fault DIVISION_BY_ZERO = division("formula.fault.division");
    static final Fault NOT_FINITE = number("formula.fault.not-finite");

    private Faults() {}

    static Fault division(String key, Object... args) {
        return new Fault("#DIV/0!", Message.of(key, args));
    }

    static Fault number(String key, Object... args) {
        return new Fault("#NUM!", Message.of(key, args));
    }

    static Fault value(String key, Object... args) {
        return new Fault("#VALUE!", Message.of(key, args));
    }

    static Fault missing(String key, Object... args) {
        return new Fault("#N/A", Message.of(key, args));
    }

    static Fault reference(String key, Object... args) {
        return new Fault("#REF!", Message.of(key, args));
    }

    static Fault name(String key, Object... args) {
        return new Fault("#NAME?", Message.of(key, args));
    }
}
