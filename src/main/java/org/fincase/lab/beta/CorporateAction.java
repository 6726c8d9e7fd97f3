package org.fincase.lab.beta;

/**
 * A cash dividend, bonus shares or a rights issue, on the first day that the share trades without it. Money is in the unit
 * of the prices, and ratios are new shares for each one held.
 */
public record CorporateAction(
        String ticker, int day, double dividend, double bonusRatio, double rightsRatio, double issuePrice) {}
