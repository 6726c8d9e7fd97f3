package org.fincase.tabular;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fincase.text.Lang;

/**
 * Reads the numbers of a column by one decimal habit, decided from all its values: a {@code 1,5} anywhere in it settles
 * what {@code 1,250} means. It takes signs, brackets, currency signs, exponents, {@code %} (as a fraction) and the K, M and
 * B of trading volumes.
 */
public final class NumberColumn {
    private static final int LONGEST = 48;
    /** A habit that leads by this many cells needs no more. */
    private static final int SETTLED = 1000;

    private static final String CURRENCY = "(?:[$€£¥₫đĐ]|(?i:vn[dđĐ]|usd))? ?";
    private static final Pattern NUMBER = Pattern.compile(CURRENCY + "([-−–+(]?) ?" + CURRENCY
            + "([.,]?\\d(?:[\\d.,' ]*\\d)?)([eE][-+]?\\d{1,3})? ?([%kKMB]?) ?" + CURRENCY + "(\\)?)");
    private static final Pattern WITH_POINT = Pattern.compile("(\\d*|[1-9]\\d{0,2}([,' ]\\d{3})+)(\\.\\d+)?");
    private static final Pattern WITH_COMMA = Pattern.compile("(\\d*|[1-9]\\d{0,2}([.' ]\\d{3})+)(,\\d+)?");

    private NumberColumn() {}

    /** The habit that most of these cells show; empty if each could be read either way, as {@code 16,700} can. */
    public static Optional<Lang> habit(Iterable<Cell> cells) {
        int forPoint = 0;
        for (Cell cell : cells) {
            if (Math.abs(forPoint) >= SETTLED) {
                break;
            }
            if (cell.kind() == Cell.Kind.TEXT
                    && (cell.text().contains(".") || cell.text().contains(","))) {
                forPoint += (Double.isNaN(value(cell, Lang.EN)) ? 0 : 1) - (Double.isNaN(value(cell, Lang.VI)) ? 0 : 1);
            }
        }
        return forPoint == 0 ? Optional.empty() : Optional.of(forPoint > 0 ? Lang.EN : Lang.VI);
    }

    /** A value for each cell, NaN where there is none to read. {@code otherwise} serves if the cells show no habit. */
    public static double[] read(List<Cell> cells, Lang otherwise) {
        Lang habit = habit(cells).orElse(otherwise);
        return cells.stream().mapToDouble(cell -> value(cell, habit)).toArray();
    }

    /** Whether either habit reads the cell. */
    public static boolean isNumber(Cell cell) {
        return !Double.isNaN(value(cell, Lang.EN)) || !Double.isNaN(value(cell, Lang.VI));
    }

    /** NaN if the cell is not a number in that habit. A spreadsheet's own numbers need no habit. */
    public static double value(Cell cell, Lang habit) {
        if (cell.kind() == Cell.Kind.NUMBER || isPlain(cell.text(), habit)) {
            return Double.parseDouble(cell.text().replace(',', '.'));
        }
        if (cell.kind() == Cell.Kind.DATE || cell.text().length() > LONGEST) {
            return Double.NaN;
        }
        Matcher parts = NUMBER.matcher(cell.text());
        if (!parts.matches()
                || parts.group(1).equals("(") == parts.group(5).isEmpty()
                || !(habit == Lang.EN ? WITH_POINT : WITH_COMMA)
                        .matcher(parts.group(2))
                        .matches()) {
            return Double.NaN;
        }
        StringBuilder digits = new StringBuilder();
        parts.group(2)
                .chars()
                .forEach(c -> digits.append(
                        c == habit.decimalMark() ? "." : Character.isDigit(c) ? Character.toString(c) : ""));
        int exponent =
                (parts.group(3) == null ? 0 : Integer.parseInt(parts.group(3).substring(1)))
                        + switch (parts.group(4)) {
                            case "%" -> -2;
                            case "k", "K" -> 3;
                            case "M" -> 6;
                            case "B" -> 9;
                            default -> 0;
                        };
        double size = Double.parseDouble(digits + "e" + exponent);
        if (Double.isInfinite(size)) {
            return Double.NaN;
        }
        return parts.group(1).isEmpty() || parts.group(1).equals("+") ? size : -size;
    }

    /** Digits with at most one decimal mark between them: nearly every cell of a large file. */
    private static boolean isPlain(String text, Lang habit) {
        int mark = text.indexOf(habit.decimalMark());
        for (int at = 0; at < text.length(); at++) {
            if (at != mark && (text.charAt(at) < '0' || text.charAt(at) > '9')) {
                return false;
            }
        }
        return !text.isEmpty() && text.length() <= LONGEST && mark != text.length() - 1;
    }
}
