package org.fincase.catalog;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fincase.formula.ExcelPrinter;
import org.fincase.formula.Formula;
import org.fincase.text.Lang;
import org.fincase.text.Numbers;
import org.fincase.text.Refusal;
import org.fincase.text.Unit;
import org.fincase.text.reading.NumberReader;

/** Between what a lecturer types, in their own habits, and what exercise.yaml holds. */
public final class Typed {
    private static final Pattern STORED_NUMBER = Pattern.compile("[-+]?[\\d_]*\\.?\\d+%?");
    private static final Pattern BETWEEN_VALUES = Pattern.compile("[;\t\n]");

    private Typed() {}

    /** "12,5" in a percent field becomes {@code 12.5%}. What is not a number is kept as typed, for the reader to judge. */
    public static String number(String typed, Unit unit, Lang lang) {
        Unit meant = typed.contains("%") ? Unit.PERCENT : unit;
        try {
            double shown = NumberReader.readOne(typed, meant, lang) * meant.shownFactor();
            return Numbers.decimal(shown).stripTrailingZeros().toPlainString() + (meant == Unit.PERCENT ? "%" : "");
        } catch (Refusal notANumber) {
            return typed.strip();
        }
    }

    /** One value, or several with semicolons between them, or a row pasted from Excel. */
    public static List<String> numbers(String typed, Unit unit, Lang lang) {
        return BETWEEN_VALUES
                .splitAsStream(typed)
                .filter(part -> !part.isBlank())
                .map(part -> number(part, unit, lang))
                .toList();
    }

    /** Stored values as they would be typed, so that typing them again changes nothing. */
    public static String shown(List<String> stored, Unit unit, Lang lang) {
        return stored.stream().map(value -> shown(value, unit, lang)).collect(Collectors.joining("; "));
    }

    /** In the English convention, which files use. One from a Vietnamese Excel, {@code NPV(0,1; flows)}, is translated. */
    public static String formula(String typed) {
        String source = typed.strip().replaceFirst("^=\\s*", "");
        return parses(source, Lang.EN) || !parses(source, Lang.VI)
                ? source
                : ExcelPrinter.of(Lang.EN).write(Formula.parse(source, Lang.VI).tree());
    }

    static boolean isNumber(String stored) {
        return STORED_NUMBER.matcher(stored).matches();
    }

    private static String shown(String stored, Unit unit, Lang lang) {
        if (!isNumber(stored)) {
            return stored;
        }
        String plain = stored.replace("_", "");
        if (unit == Unit.PERCENT && !plain.endsWith("%")) {
            plain = new BigDecimal(plain).movePointRight(2).toPlainString() + "%";
        }
        return plain.replace('.', lang.decimalMark());
    }

    private static boolean parses(String source, Lang convention) {
        try {
            Formula.parse(source, convention);
            return true;
        } catch (Refusal e) {
            return false;
        }
    }
}
