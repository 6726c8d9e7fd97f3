package org.fincase.finance;

import java.util.Arrays;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/** NPVs of a project whose flows are drawn from normal distributions around their forecasts. A seed repeats its draws. */
public final class NpvSimulation {
    /**
     * How uncertain the flows are.
     *
     * @param outlay the standard deviation of today's flow, as a share of it
     * @param later the same for each later flow
     * @param correlation between the errors of any two later flows, from 0 to 1
     */
    public record Risk(double outlay, double later, double correlation) {}

    private final double[] sorted;
    private final DescriptiveStatistics statistics;

    public NpvSimulation(CashFlows flows, double rate, Risk risk, int runs, long seed) {
        double[] present = flows.discounted(rate).toArray();
        double own = Math.sqrt(1 - risk.correlation());
        RandomGenerator chance = new MersenneTwister(seed);
        sorted = new double[runs];
        for (int run = 0; run < runs; run++) {
            double npv = present[0] * (1 + risk.outlay() * chance.nextGaussian());
            double shared = Math.sqrt(risk.correlation()) * chance.nextGaussian();
            for (int year = 1; year < present.length; year++) {
                // A bad year lowers an inflow, and deepens an outflow.
                npv += present[year] + Math.abs(present[year]) * risk.later() * (shared + own * chance.nextGaussian());
            }
            sorted[run] = npv;
        }
        Arrays.sort(sorted);
        statistics = new DescriptiveStatistics(sorted);
    }

    public double mean() {
        return statistics.getMean();
    }

    public double standardDeviation() {
        return statistics.getStandardDeviation();
    }

    /** The NPV below which this share of the runs fell. */
    public double quantile(double share) {
        return sorted[(int) Math.round(share * (sorted.length - 1))];
    }

    /** The share of runs from the first value up to, but without, the second. */
    public double shareBetween(double low, double high) {
        return (double) Arrays.stream(sorted)
                        .filter(npv -> npv >= low && npv < high)
                        .count()
                / sorted.length;
    }

    public double chanceOfLoss() {
        return shareBetween(Double.NEGATIVE_INFINITY, 0);
    }
}
