package org.fincase.tabular;

import java.time.LocalDate;
import org.apache.poi.ss.usermodel.DateUtil;
import org.fincase.text.Numbers;

/** Turns what a spreadsheet stores as a number into a cell: its format tells a date, or a code with leading zeros. */
final class StoredNumber {
    private static final int LAST_SERIAL = 2_958_465;
    private static final int MOST_ZEROS = 30;

    private StoredNumber() {}

    static Cell cell(double value, String format, boolean countsFrom1904) {
        if (!Double.isFinite(value)) {
            return Cell.of("#NUM!");
        }
        if (value >= 1 && value <= LAST_SERIAL && !format.isEmpty() && DateUtil.isADateFormat(-1, format)) {
            return Cell.of(
                    DateUtil.getLocalDateTime(value, countsFrom1904, true).toLocalDate());
        }
        String digits = Numbers.decimal(value).stripTrailingZeros().toPlainString();
        boolean padded = format.length() > digits.length()
                && format.length() <= MOST_ZEROS
                && format.chars().allMatch(c -> c == '0')
                && digits.chars().allMatch(Character::isDigit);
        return new Cell(Cell.Kind.NUMBER, padded ? format.substring(digits.length()) + digits : digits);
    }

    /** From a date and time in ISO form. */
    static Cell isoDate(String text) {
        return text.matches("\\d{4}-\\d\\d-\\d\\d.*") ? Cell.of(LocalDate.parse(text.substring(0, 10))) : Cell.of(text);
    }
}
