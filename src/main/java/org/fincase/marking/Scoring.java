package org.fincase.marking;

/**
 * What an assignment charges, each as a share of a step's mark.
 *
 * @param retryCost for each try used before the one that counts
 * @param hintCost for each hint taken before it
 * @param followThroughCredit what a follow-through answer is worth
 */
public record Scoring(double retryCost, double hintCost, double followThroughCredit) {
    /** No costs, and full credit for follow-through. */
    public static final Scoring FREE = new Scoring(0, 0, 1);

    double afterCosts(int retries, int hints) {
        return Math.max(0, 1 - retryCost * retries - hintCost * hints);
    }
}
