package org.fincase.finance;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;

/** Flows one period apart, the first of them today. Money paid out is negative. */
public final class CashFlows {
    /** A cumulative flow this small against the flows in it is rounding noise, and counts as recovered. */
    private static final double NOISE = 1e-14;

    private final double[] flows;

    private CashFlows(double[] flows) {
        this.flows = flows;
    }

    public static CashFlows of(double... flows) {
        return new CashFlows(flows.clone());
    }

    public double[] toArray() {
        return flows.clone();
    }

    /** The first flow is not discounted, unlike in Excel's NPV. */
    public double npv(double rate) {
        double value = 0;
        for (int period = flows.length - 1; period >= 0; period--) {
            value = value / (1 + rate) + flows[period];
        }
        return value;
    }

    /** Every rate above −100% at which the NPV is zero, in rising order. There may be none, or several. */
    public List<Double> irrs() {
        return NpvProfile.rates(flows, null);
    }

    /** The IRR nearest the guess. */
    public OptionalDouble irr(double guess) {
        return Roots.nearest(irrs(), guess);
    }

    /** Outflows are discounted at the first rate and inflows compounded at the second. Empty unless there are both. */
    public OptionalDouble mirr(double financeRate, double reinvestmentRate) {
        int periods = flows.length - 1;
        double cost = -only(-1).npv(financeRate);
        double proceeds = only(1).npv(reinvestmentRate) * Math.pow(1 + reinvestmentRate, periods);
        return cost > 0 && proceeds > 0
                ? OptionalDouble.of(Math.pow(proceeds / cost, 1.0 / periods) - 1)
                : OptionalDouble.empty();
    }

    /**
     * Periods until the cumulative flow reaches zero for good, with each period's flow spread evenly over it. Zero if
     * it is never negative, and empty if it ends negative.
     */
    public OptionalDouble payback() {
        double payback = 0;
        double cumulative = 0;
        double largest = 0;
        boolean owing = false;
        for (int period = 0; period < flows.length; period++) {
            double owed = -cumulative;
            boolean wasOwing = owing;
            cumulative += flows[period];
            largest = Math.max(largest, Math.abs(flows[period]));
            owing = cumulative < -NOISE * largest;
            if (wasOwing && !owing) {
                payback = period - 1 + Math.min(1, owed / flows[period]);
            }
        }
        return owing ? OptionalDouble.empty() : OptionalDouble.of(payback);
    }

    public OptionalDouble discountedPayback(double rate) {
        return discounted(rate).payback();
    }

    /** The present value of the later flows for each unit of today's outlay. Empty unless the first flow is one. */
    public OptionalDouble profitabilityIndex(double rate) {
        return flows.length > 0 && flows[0] < 0 ? OptionalDouble.of(1 - npv(rate) / flows[0]) : OptionalDouble.empty();
    }

    /** The rates at which the two have the same NPV, in rising order. The shorter is padded with zeros. */
    public List<Double> crossovers(CashFlows other) {
        double[] difference = Arrays.copyOf(flows, Math.max(flows.length, other.flows.length));
        for (int period = 0; period < other.flows.length; period++) {
            difference[period] -= other.flows[period];
        }
        return new CashFlows(difference).irrs();
    }

    /** Each flow at its present value. */
    public CashFlows discounted(double rate) {
        double[] present = new double[flows.length];
        Arrays.setAll(present, period -> flows[period] / Math.pow(1 + rate, period));
        return new CashFlows(present);
    }

    private CashFlows only(int sign) {
        double[] kept = new double[flows.length];
        Arrays.setAll(kept, period -> flows[period] * sign > 0 ? flows[period] : 0);
        return new CashFlows(kept);
    }
}
