package org.fincase.text.reading;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.fincase.text.Lang;
import org.fincase.text.Refusal;
import org.fincase.text.Unit;

/** Reads one amount, however it is written, into the unit asked for. A percent comes back as a fraction. */
public final class NumberReader {
    /** In characters. */
    public static final int LONGEST_TEXT = 300;

    public static final double LARGEST_NUMBER = 1e30;

    /** From here up, a bare number in a percent field is not also taken for a fraction. */
    private static final int LARGEST_FRACTION = 100;

    private NumberReader() {}

    /** Every value that the text can mean, in either decimal habit. Never throws. */
    public static Reading read(String typed, Unit unit) {
        try {
            return new Reading.Values(candidates(typed, unit, Lang.EN));
        } catch (Refusal refusal) {
            return new Reading.Unreadable(refusal.why());
        }
    }

    /**
     * The one value that a reader of this language most likely meant: "1.500" is 1500 in Vietnamese, but "1.5" is one
     * and a half in both. A bare number in a percent field is a percentage.
     *
     * @throws Refusal if the text is not an amount of that unit
     */
    public static double readOne(String typed, Unit unit, Lang lang) {
        return candidates(typed, unit, lang).get(0);
    }

    /** What a number with no unit beside it can mean: in a percent field, a percentage or else a fraction. */
    public static List<Double> bare(BigDecimal number, Unit unit) {
        if (unit != Unit.PERCENT) {
            return List.of(number.doubleValue());
        }
        double percentage = number.movePointLeft(2).doubleValue();
        boolean fraction = number.signum() != 0 && Math.abs(number.doubleValue()) < LARGEST_FRACTION;
        return fraction ? List.of(percentage, number.doubleValue()) : List.of(percentage);
    }

    private static List<Double> candidates(String typed, Unit unit, Lang first) {
        Amount amount = Amount.parse(amountIn(typed), unit);
        List<Double> values = new ArrayList<>();
        Refusal refusal = null;
        for (Lang habit : List.of(first, first.other())) {
            try {
                BigDecimal value = amount.value(habit);
                if (Math.abs(value.doubleValue()) > LARGEST_NUMBER) {
                    throw Refusal.of("reading.range");
                }
                values.addAll(amount.isBare() ? bare(value, unit) : List.of(value.doubleValue()));
            } catch (Refusal failed) {
                // That the marks are not this habit's says least about what went wrong.
                refusal = refusal == null || refusal.why().key().equals("reading.marks") ? failed : refusal;
            }
        }
        if (values.isEmpty()) {
            throw Objects.requireNonNull(refusal);
        }
        return values.stream().map(value -> value + 0.0).distinct().toList();
    }

    private static String amountIn(String typed) {
        if (typed.length() > LONGEST_TEXT) {
            throw Refusal.of("reading.long", LONGEST_TEXT);
        }
        String text = TypedText.result(TypedText.tidy(typed));
        if (text.isEmpty()) {
            throw Refusal.of("reading.blank");
        }
        if (text.startsWith("#")) {
            throw Refusal.of("reading.excel");
        }
        if (text.chars().noneMatch(Character::isDigit)) {
            throw Refusal.of("reading.digits");
        }
        // A price tag's "68.125,-" is not negative.
        return text.endsWith(",-") || text.endsWith(".-") ? text.substring(0, text.length() - 2) : text;
    }
}
