package org.fincase.finance;

import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;

/** Flows on given days, valued on the day of the first one listed. Rates are yearly, and a year has 365 days. */
public final class DatedFlows {
    private static final double DAYS_IN_YEAR = 365;

    private final double[] amounts;
    private final double[] years;

    private DatedFlows(double[] amounts, double[] years) {
        this.amounts = amounts;
        this.years = years;
    }

    /** One day number for each amount, in any order. A fraction of a day is dropped. */
    public static DatedFlows of(double[] amounts, double[] days) {
        SortedMap<Double, Double> byYear = new TreeMap<>();
        for (int i = 0; i < amounts.length; i++) {
            byYear.merge((Math.floor(days[i]) - Math.floor(days[0])) / DAYS_IN_YEAR, amounts[i], Double::sum);
        }
        return new DatedFlows(
                byYear.values().stream().mapToDouble(amount -> amount).toArray(),
                byYear.keySet().stream().mapToDouble(year -> year).toArray());
    }

    public double npv(double rate) {
        double value = 0;
        for (int i = 0; i < amounts.length; i++) {
            value += amounts[i] / Math.pow(1 + rate, years[i]);
        }
        return value;
    }

    /** The IRR nearest the guess. */
    public OptionalDouble irr(double guess) {
        return Roots.nearest(NpvProfile.rates(amounts, years), guess);
    }
}
