package org.fincase.exercise;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.fincase.formula.Value;
import org.fincase.text.Lang;
import org.fincase.text.Numbers;
import org.fincase.text.Phrase;
import org.fincase.text.Quantity;
import org.fincase.text.Text;
import org.fincase.text.Unit;

/**
 * How a named value is shown.
 *
 * @param label never empty: it falls back on the name
 * @param symbol TeX, or empty
 * @param decimals empty to show as many as the value needs
 * @param cells a head for each value of a list, or none
 * @param words what to show in place of a value, by the value as it is written plainly
 */
public record Display(
        Text label, String symbol, Unit unit, OptionalInt decimals, List<Text> cells, Map<String, Text> words) {
    /** A value that needs this many decimals is taken to go on for ever. */
    private static final int ENDLESS = 6;

    public Display {
        cells = List.copyOf(cells);
        words = Map.copyOf(words);
    }

    public Quantity quantity(double value) {
        if (decimals.isPresent()) {
            return new Quantity(value, unit, decimals.getAsInt());
        }
        Quantity whole = Quantity.of(value, unit);
        return whole.decimals() < ENDLESS ? whole : new Quantity(value, unit, unit.usualDecimals() + 2);
    }

    /** A number with its unit, the words that stand for it, or each value of a list. */
    public Phrase show(Value value) {
        if (value instanceof Value.Array) {
            return lang ->
                    value.cells().stream().map(cell -> show(cell).in(lang)).collect(Collectors.joining("; "));
        }
        Text word = words.isEmpty() ? null : words.get(plain(value));
        if (word != null) {
            return word;
        }
        return value instanceof Value.Num number ? quantity(number.value()) : Text.of(plain(value));
    }

    /** One value as an author writes it, which is also how it is looked up among {@link #words} and option ids. */
    static String plain(Value value) {
        if (value instanceof Value.Num number && Double.isFinite(number.value())) {
            return Numbers.decimal(number.value()).stripTrailingZeros().toPlainString();
        }
        if (value instanceof Value.Bool truth) {
            return truth.value() ? "TRUE" : "FALSE";
        }
        return value instanceof Value.Str word ? word.value() : Numbers.fixed(Double.NaN, 0, Lang.EN);
    }
}
