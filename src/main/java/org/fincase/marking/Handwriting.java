package org.fincase.marking;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fincase.text.Lang;
import org.fincase.text.Refusal;
import org.fincase.text.Unit;
import org.fincase.text.reading.Numeral;

/** Turns arithmetic as it is written on paper into Excel's: "[3.000 đ × 1,5] : 2" becomes "(3000 * 1,5) / 2". */
final class Handwriting {
    private static final Pattern TIMES = Pattern.compile("[×·⋅∗]|[xX][\\d.]*");
    private static final Pattern DONG =
            Pattern.compile("(?iu)(?<=[\\d)]) ?(?:đồng|dong|vnđ|vnd|đ|₫)(?:/cp)?(?![\\p{L}_])");
    private static final Pattern DOLLARS = Pattern.compile("(?i)\\$|(?<=[\\d)]) ?usd\\b");
    private static final Pattern ARRAY = Pattern.compile("\\{[^{}]*}");
    private static final Pattern PIECE = Pattern.compile(
            "\"[^\"]*\"|(?<name>[\\p{L}_][\\p{L}\\w.]*)|(?<numeral>\\d++(?:[.,']\\d++| \\d{3}(?!\\d))*+)|.");
    /** No argument is written "000" or "050", so such a comma groups. */
    private static final Pattern SEPARATING_COMMA = Pattern.compile(",(?!0\\d\\d(?!\\d))");
    /** A comma that has no space after it and cannot be grouping. */
    private static final Pattern TIGHT_LIST =
            Pattern.compile(",(?! |\\d{3}(?!\\d))|\\D,\\d|\\d{4},\\d|\\d(?:,\\d{3}){3}");

    private final Lang habit;
    /** Whether a comma within a call parts its arguments. It groups digits where ";" parts them. */
    private final boolean commasSeparate;

    /** Whether every list is written "1, 2", which leaves a comma with no space after it free to group. */
    private final boolean spacedLists;

    private final StringBuilder excel = new StringBuilder();
    /** The open brackets: '(' groups, 'f' is a call's, '{' an array's. */
    private final Deque<Character> open = new ArrayDeque<>();

    private Handwriting(Lang habit, String text, boolean spacedLists) {
        this.habit = habit;
        this.commasSeparate = !ARRAY.matcher(text).replaceAll("").contains(";");
        this.spacedLists = spacedLists;
    }

    /**
     * Two formulas where a comma may either group or part arguments, as in "SUM(1, 500,400)". Otherwise one.
     *
     * @throws Refusal if a number's marks are not of this habit
     */
    static List<String> toExcel(String written, Lang habit, Unit unit) {
        String text = unit == Unit.VND ? DONG.matcher(written).replaceAll("") : written;
        text = unit == Unit.USD ? DOLLARS.matcher(text).replaceAll("") : text;
        boolean spaced = text.contains(", ") && !TIGHT_LIST.matcher(text).find();
        String likeliest = new Handwriting(habit, text, spaced).rewrite(text);
        String asExcelReads = spaced ? new Handwriting(habit, text, false).rewrite(text) : likeliest;
        return likeliest.equals(asExcelReads) ? List.of(likeliest) : List.of(likeliest, asExcelReads);
    }

    private String rewrite(String text) {
        boolean afterName = false;
        boolean afterValue = false;
        Matcher piece = PIECE.matcher(text);
        for (int at = 0; piece.find(at); ) {
            String found = piece.group();
            at = piece.end();
            if (afterValue && TIMES.matcher(found).matches()) {
                // The "x2" of "3x2" was taken for a name.
                at = piece.start() + 1;
                found = "*";
                excel.append(found);
            } else if (piece.group("numeral") != null) {
                numeral(found);
            } else {
                sign(found, afterName, afterValue);
            }
            if (!found.isBlank()) {
                afterName = !found.equals("*") && piece.group("name") != null;
                afterValue = afterName || piece.group("numeral") != null || ")]%".contains(found);
            }
        }
        return excel.toString();
    }

    private void sign(String sign, boolean afterName, boolean afterValue) {
        switch (sign) {
            case "(", "[" -> {
                open.push(afterName ? 'f' : '(');
                excel.append(afterValue && !afterName ? "*(" : "(");
            }
            case "{" -> {
                open.push('{');
                excel.append(sign);
            }
            case ")", "]", "}" -> {
                open.poll();
                excel.append(sign.equals("]") ? ")" : sign);
            }
            case "÷", ":" -> excel.append('/');
            case "\t" -> excel.append(' ');
            default -> excel.append(sign);
        }
    }

    private void numeral(String digits) {
        char within = open.isEmpty() ? '(' : open.getFirst();
        boolean separate = habit == Lang.EN && !spacedLists && (within == '{' || (within == 'f' && commasSeparate));
        String comma = "";
        for (String one : separate ? SEPARATING_COMMA.split(digits, -1) : new String[] {digits}) {
            boolean unmarked = one.chars().allMatch(Character::isDigit);
            String plain = unmarked
                    ? one
                    : Numeral.parse(one, habit)
                            .orElseThrow(() -> Refusal.of("reading.marks", one))
                            .toPlainString();
            excel.append(comma).append(plain.replace('.', habit.decimalMark()));
            comma = ",";
        }
    }
}
