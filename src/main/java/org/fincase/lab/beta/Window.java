package org.fincase.lab.beta;

import java.time.LocalDate;
import org.fincase.lab.prices.Period;

/** Which prices count: those dated within both ends, one for each period. */
public record Window(Period period, LocalDate from, LocalDate to, boolean dropsUntraded) {
    boolean holds(int day) {
        return day >= from.toEpochDay() && day <= to.toEpochDay();
    }
}
