package org.fincase.finance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.jspecify.annotations.Nullable;

/**
 * The value of some flows against the continuous rate, scaled so that it never overflows. Only its sign and its zeros
 * mean anything.
 *
 * <p>Between two zeros lies a turning point, and the turning points are the zeros of a profile with one change of sign
 * fewer (the argument behind Descartes' rule). So recursion finds every zero, however close together.
 */
final class NpvProfile implements UnivariateFunction {
    /** Past this the recursion costs too much, and a grid is searched instead. */
    private static final int MOST_SIGN_CHANGES = 24;

    private static final double TOUCHING = 1e-13;

    private final double[] amounts;
    private final double @Nullable [] times;

    private NpvProfile(double[] amounts, double @Nullable [] times) {
        this.amounts = amounts;
        this.times = times;
    }

    /** Every rate at which the flows are worth nothing. Times must rise; without them flows are a period apart. */
    static List<Double> rates(double[] amounts, double @Nullable [] times) {
        int from = 0;
        int to = amounts.length;
        while (from < to && amounts[from] == 0) {
            from++;
        }
        while (from < to && amounts[to - 1] == 0) {
            to--;
        }
        NpvProfile profile = new NpvProfile(
                scaled(Arrays.copyOfRange(amounts, from, to)),
                times == null ? null : Arrays.copyOfRange(times, from, to));
        return Roots.asRates(profile.zeros());
    }

    @Override
    public double value(double rate) {
        int last = amounts.length - 1;
        double sum = 0;
        if (times == null) {
            double factor = Math.exp(-Math.abs(rate));
            for (int i = 0; i <= last; i++) {
                sum = sum * factor + amounts[rate < 0 ? i : last - i];
            }
        } else {
            double valuedAt = times[rate < 0 ? last : 0];
            for (int i = 0; i <= last; i++) {
                sum += amounts[i] * Math.exp((valuedAt - times[i]) * rate);
            }
        }
        return sum;
    }

    private List<Double> zeros() {
        int changes = 0;
        double changeTime = 0;
        for (int i = 1, before = 0; i < amounts.length; i++) {
            if (Roots.opposite(amounts[before], amounts[i])) {
                changes++;
                changeTime = (time(before) + time(i)) / 2;
            }
            before = amounts[i] == 0 ? before : i;
        }
        if (changes == 0) {
            return List.of();
        }
        if (changes > MOST_SIGN_CHANGES) {
            return Roots.scan(this);
        }
        return zerosAround(changes == 1 ? List.of() : slope(changeTime).zeros());
    }

    private List<Double> zerosAround(List<Double> turns) {
        List<Double> zeros = new ArrayList<>();
        double low = Roots.LOWEST;
        double atLow = value(low);
        for (int i = 0; i <= turns.size(); i++) {
            boolean turn = i < turns.size();
            double high = turn ? turns.get(i) : Roots.HIGHEST;
            double atHigh = value(high);
            if (turn && Math.abs(atHigh) <= TOUCHING * gross().value(high)) {
                zeros.add(high);
                atHigh = 0;
            } else if (Roots.opposite(atLow, atHigh)) {
                zeros.add(Roots.between(this, low, high, atLow < 0));
            }
            low = high;
            atLow = atHigh;
        }
        return zeros;
    }

    private NpvProfile slope(double valuedAt) {
        double[] weighted = new double[amounts.length];
        Arrays.setAll(weighted, i -> amounts[i] * (valuedAt - time(i)));
        return new NpvProfile(scaled(weighted), times);
    }

    private NpvProfile gross() {
        return new NpvProfile(Arrays.stream(amounts).map(Math::abs).toArray(), times);
    }

    private double time(int i) {
        return times == null ? i : times[i];
    }

    /** Scales by a power of two, which is exact, so that flows that sum to zero still do. */
    private static double[] scaled(double[] amounts) {
        double largest = 0;
        for (double amount : amounts) {
            largest = Math.max(largest, Math.abs(amount));
        }
        int exponent = Math.getExponent(largest);
        for (int i = 0; i < amounts.length; i++) {
            amounts[i] = Math.scalb(amounts[i], -exponent);
        }
        return amounts;
    }
}
