package org.fincase.finance;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * Year-end flows for some years, and then steady growth for ever.
 *
 * @param years the flows of years 1, 2 and so on; there may be none
 * @param last the flow that the steady growth starts from: the last of those, or else that of year 0
 */
public record Forecast(List<Double> years, double last) {
    /** From the flow of year 0, which is already paid and so is not part of the value. */
    public static Forecast from(double current) {
        return new Forecast(List.of(), current);
    }

    public static Forecast of(List<Double> years) {
        return new Forecast(List.copyOf(years), years.get(years.size() - 1));
    }

    /** With a further stage of growth. */
    public Forecast growing(int count, double growth) {
        List<Double> longer = new ArrayList<>(years);
        for (int year = 1; year <= count; year++) {
            longer.add(last * Math.pow(1 + growth, year));
        }
        return count == 0 ? this : of(longer);
    }

    /** At the end of the last forecast year. NaN unless the rate exceeds the growth. */
    public double terminalValue(double rate, double growth) {
        return rate - growth > 1e-12 ? last * (1 + growth) / (rate - growth) : Double.NaN;
    }

    public double presentValueOfYears(double rate) {
        return CashFlows.of(
                        DoubleStream.concat(DoubleStream.of(0), years.stream().mapToDouble(flow -> flow))
                                .toArray())
                .npv(rate);
    }

    public double presentValueOfRest(double rate, double growth) {
        return terminalValue(rate, growth) / Math.pow(1 + rate, years.size());
    }

    public double value(double rate, double growth) {
        return presentValueOfYears(rate) + presentValueOfRest(rate, growth);
    }
}
