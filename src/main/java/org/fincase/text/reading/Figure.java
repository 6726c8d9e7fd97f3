package org.fincase.text.reading;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fincase.text.Lang;
import org.fincase.text.Refusal;

/** A numeral, a numeral with an exponent, a fraction or a mixed number. */
final class Figure {
    private static final int MOST_EXPONENT_DIGITS = 3;
    private static final Pattern PARTS = Pattern.compile("([^eE/:÷]+?)(?:[eE]([+-]?)(\\d+)| ?[/:÷] ?(.+))?");
    private static final Pattern MIXED = Pattern.compile("(\\d+) ([1-9]\\d*) ?/ ?(\\d+)");
    /** Phone keyboards put a space after a comma or a full stop. */
    private static final Pattern SPACED_MARK = Pattern.compile(" ?([.,]) ?");

    private Figure() {}

    static BigDecimal value(String figure, Lang habit) {
        Matcher mixed = MIXED.matcher(figure);
        if (mixed.matches()) {
            BigDecimal part = quotient(new BigDecimal(mixed.group(2)), new BigDecimal(mixed.group(3)));
            if (part.compareTo(BigDecimal.ONE) < 0) {
                return part.add(new BigDecimal(mixed.group(1)));
            }
        }
        Matcher parts = PARTS.matcher(figure);
        if (!parts.matches()) {
            throw Refusal.of("reading.marks", figure);
        }
        BigDecimal value = numeral(parts.group(1), habit);
        if (parts.group(3) != null) {
            if (parts.group(3).length() > MOST_EXPONENT_DIGITS) {
                throw Refusal.of("reading.range");
            }
            return value.scaleByPowerOfTen(Integer.parseInt(parts.group(2) + parts.group(3)));
        }
        return parts.group(4) == null ? value : quotient(value, numeral(parts.group(4), habit));
    }

    private static BigDecimal numeral(String digits, Lang habit) {
        boolean spaced = digits.indexOf(' ') >= 0;
        String joined = spaced ? SPACED_MARK.matcher(digits).replaceAll("$1") : digits;
        return Numeral.parse(joined, habit)
                .orElseThrow(() -> spaced ? Refusal.of("reading.several") : Refusal.of("reading.marks", digits));
    }

    private static BigDecimal quotient(BigDecimal numerator, BigDecimal denominator) {
        if (denominator.signum() == 0) {
            throw Refusal.of("reading.zero");
        }
        return numerator.divide(denominator, MathContext.DECIMAL128);
    }
}
