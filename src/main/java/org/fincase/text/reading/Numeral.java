package org.fincase.text.reading;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fincase.text.Lang;

/** Digits with their grouping and decimal marks, and nothing else. */
public final class Numeral {
    private static final int LONGEST = 100;
    private static final Pattern VIETNAMESE = pattern(Lang.VI);
    private static final Pattern ENGLISH = pattern(Lang.EN);

    private Numeral() {}

    /**
     * The value in one habit, or empty if the marks cannot be that habit's. Groups are of three digits, all parted by
     * the same mark: the habit's own, a space, an apostrophe or an underscore.
     */
    public static Optional<BigDecimal> parse(String digits, Lang habit) {
        Matcher numeral = (habit == Lang.VI ? VIETNAMESE : ENGLISH).matcher(digits);
        if (digits.isEmpty() || digits.length() > LONGEST || !numeral.matches()) {
            return Optional.empty();
        }
        StringBuilder plain = new StringBuilder(digits.length());
        for (int at = 0; at < digits.length(); at++) {
            char sign = digits.charAt(at);
            if (sign == habit.decimalMark()) {
                plain.append('.');
            } else if (sign >= '0' && sign <= '9') {
                plain.append(sign);
            }
        }
        return Optional.of(new BigDecimal(plain.toString()));
    }

    private static Pattern pattern(Lang habit) {
        String whole = "[1-9]\\d{0,2}([" + habit.groupMark() + " '_])\\d{3}(?:\\1\\d{3})*|\\d*";
        String decimals = "\\d+|(?:\\d{3} )+\\d{1,3}";
        return Pattern.compile("(?:" + whole + ")(?:[" + habit.decimalMark() + "](?:" + decimals + "))?");
    }
}
