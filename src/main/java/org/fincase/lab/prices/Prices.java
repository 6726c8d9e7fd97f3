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

    /** "^VNINDEX", "VN-Index" and the "VNINDEX (2)" of a second file are one name. */
    public boolean isNamedLike(Prices other) {
        String mine = uncounted();
        String theirs = other.uncounted();
        return Tickers.key(mine).equals(Tickers.key(theirs)) || (Tickers.isVnIndex(mine) && Tickers.isVnIndex(theirs));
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

    /** Under a name that tells it from the earlier series of the same ticker. */
    Prices copy(int nth) {
        return new Prices(ticker + " (" + nth + ")", days, closes, untraded, adjusted, spacing);
    }

    private String uncounted() {
        return ticker.replaceFirst(" \\(\\d+\\)$", "");
    }
}
