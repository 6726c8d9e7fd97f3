package org.fincase.formula;

import org.fincase.formula.Value.Fault;

/** Carries a fault out of the operator or function in which it arose. It never leaves this package. */
final class Failure extends RuntimeException {
    private final transient Fault fault;

    Failure(Fault fault) {
        super(null, null, false, false);
        this.fault = fault;
    }

    Fault fault() {
        return fault;
    }
}
