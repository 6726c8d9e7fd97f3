package org.fincase.lab.prices;

import java.util.List;
import org.fincase.tabular.DateColumn.Order;
import org.jspecify.annotations.Nullable;

/**
 * The columns to read prices from, counted from 0, and how to take their dates. Null leaves a matter to the reader.
 *
 * @param swapBack whether to undo a spreadsheet's exchange of day and month
 */
public record Columns(
        @Nullable Integer date,
        @Nullable Integer ticker,
        @Nullable List<Integer> prices,
        @Nullable Integer volume,
        @Nullable Order order,
        boolean swapBack) {
    /** For a ticker or volume column: there is none. */
    public static final int NONE = -1;

    public static final Columns AUTOMATIC = new Columns(null, null, null, null, null, false);

    public Columns withOrder(@Nullable Order parts) {
        return new Columns(date, ticker, prices, volume, parts, swapBack);
    }

    public Columns swappedBack() {
        return new Columns(date, ticker, prices, volume, order, true);
    }
}
