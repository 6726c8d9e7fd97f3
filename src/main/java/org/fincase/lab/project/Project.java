package org.fincase.lab.project;

import java.util.Arrays;
import org.fincase.finance.CashFlows;
import org.fincase.lab.form.Block;
import org.fincase.text.Phrase;
import org.fincase.text.Unit;

/** A project as entered, with the number of its row. */
record Project(int row, String name, CashFlows flows) {
    private static final double WITHOUT_CENTS = 1e6;

    /** The last year that was entered, even as 0. */
    int life() {
        return flows.toArray().length - 1;
    }

    /** With decimals that suit the size of the flows, whose unit is the user's own. */
    Phrase amount(double value) {
        double largest = Arrays.stream(flows.toArray()).map(Math::abs).max().orElse(0);
        return Block.figure(value, Unit.NUMBER, largest < WITHOUT_CENTS ? 2 : 0);
    }
}
