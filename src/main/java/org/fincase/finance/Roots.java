package org.fincase.finance;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * Finds the rates at which a value is zero. The search runs over the continuous rate ln(1 + r), which has no pole at
 * −100% and reaches very high rates in a few steps.
 */
final class Roots {
    static final double LOWEST = -30;
    static final double HIGHEST = 60;

    /** Where rates usually lie, tried first so that the solver starts from a narrow bracket. */
    private static final double[] LANDMARKS = {0, 0.25, -0.25, 1, -1, 4, -4};

    private static final int SCAN_POINTS = 1000;
    private static final double SCAN_SCALE = 0.01;
    private static final int MOST_EVALUATIONS = 5000;

    private Roots() {}

    /** A root between two points at which the value has opposite signs. */
    static double between(UnivariateFunction value, double low, double high, boolean negativeAtLow) {
        double from = low;
        double to = high;
        for (double landmark : LANDMARKS) {
            if (from < landmark && landmark < to) {
                double there = value.value(landmark);
                if (there == 0) {
                    return landmark;
                } else if ((there < 0) == negativeAtLow) {
                    from = landmark;
                } else {
                    to = landmark;
                }
            }
        }
        return new BrentSolver(1e-16, 1e-17, 0).solve(MOST_EVALUATIONS, value, from, to);
    }

    /** The roots that a grid, finest around zero, can tell apart. In rising order. */
    static List<Double> scan(UnivariateFunction value) {
        List<Double> roots = new ArrayList<>();
        double reach = Math.log(2 * -LOWEST / SCAN_SCALE);
        double low = LOWEST;
        double atLow = value.value(low);
        for (int point = 1; point <= SCAN_POINTS; point++) {
            double high = SCAN_SCALE * Math.sinh(reach * (2.0 * point / SCAN_POINTS - 1));
            double atHigh = value.value(high);
            if (opposite(atLow, atHigh)) {
                roots.add(between(value, low, high, atLow < 0));
            }
            if (atHigh != 0) {
                low = high;
                atLow = atHigh;
            }
        }
        return roots;
    }

    static boolean opposite(double one, double other) {
        return (one < 0 && other > 0) || (one > 0 && other < 0);
    }

    static List<Double> asRates(List<Double> continuous) {
        List<Double> rates = new ArrayList<>(continuous.size());
        for (double root : continuous) {
            rates.add(Math.expm1(root));
        }
        return List.copyOf(rates);
    }

    static OptionalDouble nearest(List<Double> rates, double guess) {
        if (rates.size() < 2) {
            return rates.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(rates.get(0));
        }
        return OptionalDouble.of(rates.stream()
                .min(Comparator.comparingDouble(rate -> Math.abs(rate - guess)))
                .orElseThrow());
    }
}
