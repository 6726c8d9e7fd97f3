package org.fincase.tabular;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;
import org.fincase.text.Lang;
import org.fincase.text.Numbers;
import org.fincase.text.Phrase;
import org.fincase.text.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * Writes CSV that Excel and other programs read: UTF-8 with a byte-order mark, commas and decimal points. A text that a
 * spreadsheet would take for a formula gets an apostrophe before it, which {@link Tables} takes off again.
 */
public final class Csv {
    /** Quoted too, so that a reader that must find the separator cannot take one of these for it. */
    private static final Pattern OTHER_SEPARATOR = Pattern.compile("[;|\\t]");

    private static final CSVFormat QUOTED =
            CSVFormat.EXCEL.builder().setQuoteMode(QuoteMode.ALL).get();

    private Csv() {}

    /**
     * A value is a number, a {@link Quantity} (rounded to its decimals, and a percent with its sign), a {@link Phrase}, null
     * for an empty cell, or anything else as its text.
     */
    public static byte[] write(Iterable<? extends List<? extends @Nullable Object>> rows, Lang lang) {
        StringBuilder out = new StringBuilder("\ufeff");
        try {
            for (List<? extends @Nullable Object> row : rows) {
                for (int column = 0; column < row.size(); column++) {
                    String text = text(row.get(column), lang);
                    (OTHER_SEPARATOR.matcher(text).find() ? QUOTED : CSVFormat.EXCEL).print(text, out, column == 0);
                }
                CSVFormat.EXCEL.println(out);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString().getBytes(StandardCharsets.UTF_8);
    }

    private static String text(@Nullable Object value, Lang lang) {
        if (value instanceof Quantity quantity) {
            String digits = quantity.digits(Lang.EN).replace(",", "").replace('−', '-');
            return !Double.isFinite(quantity.value()) ? "" : quantity.unit().shownFactor() == 1 ? digits : digits + "%";
        }
        if (value instanceof Number number) {
            return Double.isFinite(number.doubleValue())
                    ? Numbers.decimal(number.doubleValue()).stripTrailingZeros().toPlainString()
                    : "";
        }
        String text = value == null ? "" : value instanceof Phrase phrase ? phrase.in(lang) : value.toString();
        return looksLikeFormula(text) ? "'" + text.stripLeading() : text;
    }

    static boolean looksLikeFormula(String text) {
        return !text.isBlank() && "=+-@".indexOf(text.stripLeading().charAt(0)) >= 0;
    }
}
