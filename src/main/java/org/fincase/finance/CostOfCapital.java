package org.fincase.finance;

/** The weighted average cost of capital. Common equity has the weight that debt and preferred shares leave. */
public record CostOfCapital(
        double equityCost,
        double debtCost,
        double tax,
        double debtWeight,
        double preferredCost,
        double preferredWeight) {

    public static double capm(double riskFree, double beta, double marketPremium) {
        return riskFree + beta * marketPremium;
    }

    public double equityWeight() {
        return 1 - debtWeight - preferredWeight;
    }

    public double debtCostAfterTax() {
        return debtCost * (1 - tax);
    }

    public double wacc() {
        return equityWeight() * equityCost + debtWeight * debtCostAfterTax() + preferredWeight * preferredCost;
    }
}
