package org.fincase.finance;

import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.math3.analysis.UnivariateFunction;

/**
 * Level payments between a present and a future sum, with Excel's signs: the three together are worth zero, so money
 * paid out is negative. A result that does not exist is not finite.
 */
public enum Annuity {
    /** Paid at the end of each period. */
    ORDINARY,
    /** Paid at the start of each period. */
    DUE;

    public double presentValue(double rate, double periods, double payment, double future) {
        return -(future + payment * accumulation(rate, periods)) / Math.pow(1 + rate, periods);
    }

    public double futureValue(double rate, double periods, double payment, double present) {
        return -(present * Math.pow(1 + rate, periods) + payment * accumulation(rate, periods));
    }

    public double payment(double rate, double periods, double present, double future) {
        return -(future + present * Math.pow(1 + rate, periods)) / accumulation(rate, periods);
    }

    /** The interest within the payment of one period, counted from 1. */
    public double interest(double rate, double period, double periods, double present, double future) {
        if (this == DUE && period == 1) {
            return 0;
        }
        double balance = futureValue(rate, period - 1, payment(rate, periods, present, future), present);
        return balance * rate / timing(1 + rate);
    }

    public double periods(double rate, double payment, double present, double future) {
        if (rate == 0) {
            return -(present + future) / payment;
        }
        double perpetuity = payment * timing(1 + rate) / rate;
        return Math.log((perpetuity - future) / (perpetuity + present)) / Math.log1p(rate);
    }

    /** The rate per period; of two, the one nearer the guess. */
    public OptionalDouble rate(double periods, double payment, double present, double future, double guess) {
        UnivariateFunction value = continuous -> {
            double shrink = -Math.abs(continuous) * periods;
            double level = continuous == 0
                    ? periods
                    : timing(Math.exp(continuous)) * Math.abs(Math.expm1(shrink) / Math.expm1(continuous));
            return payment * level
                    + (continuous < 0 ? present * Math.exp(shrink) + future : present + future * Math.exp(shrink));
        };
        double atLowest = value.value(Roots.LOWEST);
        List<Double> roots = Roots.opposite(atLowest, value.value(Roots.HIGHEST))
                ? List.of(Roots.between(value, Roots.LOWEST, Roots.HIGHEST, atLowest < 0))
                : Roots.scan(value);
        return Roots.nearest(Roots.asRates(roots), guess);
    }

    /** What a payment of 1 each period has grown to at the end. */
    private double accumulation(double rate, double periods) {
        if (rate == 0) {
            return periods;
        }
        double growth = rate > -1 ? Math.expm1(periods * Math.log1p(rate)) : Math.pow(1 + rate, periods) - 1;
        return timing(1 + rate) * growth / rate;
    }

    private double timing(double growthFactor) {
        return this == DUE ? growthFactor : 1;
    }
}
