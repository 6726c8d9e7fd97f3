package org.fincase.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Prints numbers. Halves round away from zero on the 15 digits that Excel shows, so 2.675 becomes 2.68. */
public final class Numbers {
    private static final MathContext EXCEL_DIGITS = new MathContext(15, RoundingMode.HALF_UP);
    private static final String NOT_A_NUMBER = "—";

    private Numbers() {}

    /** A finite value as the decimal that a person would take it for, free of binary noise. */
    public static BigDecimal decimal(double value) {
        return BigDecimal.valueOf(value).round(EXCEL_DIGITS);
    }

    public static double round(double value, int decimals) {
        return Double.isFinite(value) ? rounded(value, decimals).doubleValue() : value;
    }

    /** Grouped, with exactly this many decimals. */
    public static String fixed(double value, int decimals, Lang lang) {
        return Double.isFinite(value) ? grouped(rounded(value, decimals), lang) : NOT_A_NUMBER;
    }

    /** Grouped, with at most this many decimals and no trailing zeros. */
    public static String upTo(double value, int decimals, Lang lang) {
        return Double.isFinite(value) ? grouped(rounded(value, decimals).stripTrailingZeros(), lang) : NOT_A_NUMBER;
    }

    private static BigDecimal rounded(double value, int decimals) {
        return decimal(value).setScale(decimals, RoundingMode.HALF_UP);
    }

    private static String grouped(BigDecimal value, Lang lang) {
        StringBuilder digits = new StringBuilder(value.abs().toPlainString());
        int point = digits.indexOf(".");
        if (point < 0) {
            point = digits.length();
        } else {
            digits.setCharAt(point, lang.decimalMark());
        }
        for (int at = point - 3; at > 0; at -= 3) {
            digits.insert(at, lang.groupMark());
        }
        return value.signum() < 0 ? "−" + digits : digits.toString();
    }
}
