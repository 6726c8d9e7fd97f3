package org.fincase.exercise;

import org.fincase.formula.Scope;
import org.fincase.formula.Value;

/** The rows of an exhibit that a variant shows, from 0 and with the end left out. None if the window does not fit. */
record Rows(int start, int end) {
    static Rows of(Exhibit exhibit, Scope scope) {
        Exhibit.Window window = exhibit.window();
        if (window == null) {
            return new Rows(0, exhibit.rowCount());
        }
        double from = Values.number(window.from().evaluate(scope));
        double to = Values.number(window.to().evaluate(scope));
        boolean fits = from >= 1 && from <= to && to <= exhibit.rowCount() && from % 1 == 0 && to % 1 == 0;
        return fits ? new Rows((int) from - 1, (int) to) : new Rows(0, 0);
    }

    Value cut(Exhibit.Column column) {
        return start == end
                ? Values.fault("exercise.value.window", column.values().size())
                : Value.row(column.values().subList(start, end));
    }
}
