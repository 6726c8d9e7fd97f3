package org.fincase.formula;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.fincase.text.Numbers;

/** Arithmetic on the 15 significant digits that Excel keeps, so that binary noise never decides anything. */
final class Digits {
    private static final int KEPT = 15;
    private static final double CLEARLY_APART = 1e-14;
    private static final int MOST_DECIMALS = 330;

    private Digits() {}

    static int compare(double one, double other) {
        if (one == other) {
            return 0;
        }
        double larger = Math.max(Math.abs(one), Math.abs(other));
        if (Math.abs(one - other) <= CLEARLY_APART * larger) {
            double scale = Math.pow(10, KEPT - 1 - Math.floor(Math.log10(larger)));
            if (Math.rint(one * scale) == Math.rint(other * scale)) {
                return 0;
            }
        }
        return one < other ? -1 : 1;
    }

    /** Exactly zero where the two cancel. */
    static double add(double one, double other) {
        return compare(one, -other) == 0 ? 0 : one + other;
    }

    static double round(double number, double decimals, RoundingMode mode) {
        int places = (int) Math.max(-MOST_DECIMALS, Math.min(MOST_DECIMALS, decimals));
        return Numbers.decimal(number).setScale(places, mode).doubleValue();
    }

    /** Ungrouped, with a decimal point, and with an exponent only when very large or small. */
    static String plain(double number) {
        BigDecimal decimal = Numbers.decimal(number).stripTrailingZeros();
        int magnitude = decimal.precision() - decimal.scale();
        return magnitude > -9 && magnitude <= 20 ? decimal.toPlainString() : decimal.toString();
    }
}
