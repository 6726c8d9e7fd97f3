package org.fincase.exercise;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.fincase.text.Numbers;
import org.fincase.text.Unit;

/**
 * How near its key an answer must be. Values are as held, so a percent is a fraction, while {@code decimals} count in
 * the figure as shown. The key rounded as asked is right under every rule.
 *
 * @param amount the share of the key for {@code RELATIVE}, the distance for {@code ABSOLUTE}; both inclusive
 */
public record Tolerance(Rule rule, double amount, Unit unit, int decimals) {
    private static final double USUAL_SHARE = 0.001;

    /** A chain of formulas leaves binary noise beyond about this many digits of a key. */
    private static final MathContext SOUND_DIGITS = new MathContext(13, RoundingMode.HALF_UP);

    /** A key that is the difference of large numbers has noise this many places past the last decimal asked for. */
    private static final int SOUND_PLACES = 8;

    public enum Rule {
        /** The wider of 0.1% of the key, inclusive, and anything less than one unit of the last decimal. */
        USUAL,
        EXACT,
        RELATIVE,
        ABSOLUTE
    }

    public static Tolerance usual(Unit unit, int decimals) {
        return new Tolerance(Rule.USUAL, USUAL_SHARE, unit, decimals);
    }

    /** Decided in decimals wherever it is near, so that no verdict at a boundary depends on binary rounding. */
    public boolean accepts(double key, double answer) {
        if (!Double.isFinite(key) || !Double.isFinite(answer)) {
            return false;
        }
        double roughly = Math.abs(answer - key);
        double width = width(key);
        if (roughly > 2 * Math.max(width, lastDecimal()) + Math.abs(key) * 1e-12) {
            return false;
        }
        return roughly < width / 2 || acceptsExactly(sound(key), sound(answer));
    }

    /** About how far from this key an answer may be. */
    public double width(double key) {
        return switch (rule) {
            case USUAL -> Math.max(amount * Math.abs(key), lastDecimal());
            case EXACT -> 0;
            case RELATIVE -> amount * Math.abs(key);
            case ABSOLUTE -> amount;
        };
    }

    /** The value as a student writes it, to the decimals asked for. */
    public double round(double value) {
        return Numbers.round(value, places());
    }

    private boolean acceptsExactly(BigDecimal key, BigDecimal answer) {
        BigDecimal distance = answer.subtract(key).abs();
        BigDecimal share = sound(key.abs().multiply(Numbers.decimal(amount)));
        boolean within = switch (rule) {
            case USUAL -> distance.compareTo(share) <= 0 || distance.compareTo(BigDecimal.valueOf(1, places())) < 0;
            case EXACT -> distance.signum() == 0;
            case RELATIVE -> distance.compareTo(share) <= 0;
            case ABSOLUTE -> distance.compareTo(Numbers.decimal(amount)) <= 0;
        };
        return within || answer.compareTo(key.setScale(places(), RoundingMode.HALF_UP)) == 0;
    }

    private BigDecimal sound(double value) {
        BigDecimal decimal = Numbers.decimal(value);
        BigDecimal rounded = decimal.round(SOUND_DIGITS);
        return sound(rounded.scale() < places() ? decimal : rounded);
    }

    private BigDecimal sound(BigDecimal value) {
        return value.setScale(places() + SOUND_PLACES, RoundingMode.HALF_UP);
    }

    private double lastDecimal() {
        return Math.pow(10, -places());
    }

    private int places() {
        return unit == Unit.PERCENT ? decimals + 2 : decimals;
    }
}
