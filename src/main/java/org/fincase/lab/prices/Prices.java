package org.fincase.lab.prices;

import java.util.BitSet;

/** One share's or index's prices, in order of date, each date once. Days are counted from 1970. Immutable. */
public final class Prices {
    private final String ticker;
    private final int[] days;
    private final double[] closes;
    private final BitSet untraded;
    private final boolean adjusted;
    private final Period spacing;

    Prices(String ticker, int[] days, double[] closes, BitSet untraded, boolean adjusted, Period spacing) {
        this.ticker = ticker;
        this.days = days;
        this.closes = closes;
        this.untraded = untraded;
        this.adjusted = adjusted;
        this.spacing = spacing;
    }

    public String ticker() {
        return ticker;
    }

    public boolean isVnIndex() {
        return Tickers.isVnIndex(ticker);
    }

    /** "^VNINDEX" and "VN-Index" are one name. */
    public boolean isNamedLike(Prices other) {
        return Tickers.key(ticker).equals(Tickers.key(other.ticker)) || (isVnIndex() && other.isVnIndex());
    }

    public int size() {
        return days.length;
    }

    public int day(int at) {
        return days[at];
    }

    public double close(int at) {
        return closes[at];
    }

    /** False where the file gives a volume of zero. */
    public boolean traded(int at) {
        return !untraded.get(at);
    }

    /** Whether the column's heading says that the prices allow for dividends and splits. */
    public boolean adjusted() {
        return adjusted;
    }

    /** Whether the file has a price for each day, each week or each month. */
    public Period spacing() {
        return spacing;
    }

    Prices named(String name) {
        return new Prices(name, days, closes, untraded, adjusted, spacing);
    }
}
