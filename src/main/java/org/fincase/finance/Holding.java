package org.fincase.finance;

/** What one share has become through dividends and issues. Rights are taken up, and cash earns nothing. */
public record Holding(double shares, double cash) {
    public static final Holding ONE_SHARE = new Holding(1, 0);

    /** The dividend and both ratios are for each share held before the event. */
    public Holding after(double dividend, double bonusRatio, double rightsRatio, double issuePrice) {
        return new Holding(
                shares * (1 + bonusRatio + rightsRatio), cash + shares * (dividend - rightsRatio * issuePrice));
    }

    /** The simple return between two prices. */
    public double returnBetween(double firstPrice, double lastPrice) {
        return (shares * lastPrice + cash) / firstPrice - 1;
    }
}
