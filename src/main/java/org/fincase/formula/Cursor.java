package org.fincase.formula;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fincase.text.Lang;
import org.fincase.text.Refusal;
import org.jspecify.annotations.Nullable;

/** A place in a formula's text, from which numbers, words and signs are taken. Spaces between them are skipped. */
final class Cursor {
    static final char END = '\uffff';

    private static final String EXPONENT = "(?:[eE][+-]?+\\d++)?+";
    private static final Pattern POINT = Pattern.compile("(?:\\d++\\.?+\\d*+|\\.\\d++)" + EXPONENT);
    private static final Pattern COMMA = Pattern.compile("(?:\\d++(?:,\\d++)?+|,\\d++)" + EXPONENT);
    private static final Pattern POINT_GROUPED =
            Pattern.compile("[1-9]\\d{0,2}+(?:,\\d{3}(?!\\d)){1,6}+(?:\\.\\d++)?+");
    private static final Pattern COMMA_GROUPED =
            Pattern.compile("[1-9]\\d{0,2}+(?:\\.\\d{3}(?!\\d)){1,6}+(?:,\\d++)?+");
    private static final Pattern WORD = Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\d_.]*+");
    private static final Pattern CELL =
            Pattern.compile("\\$[A-Za-z]{1,3}\\$?\\d|(?<=[A-Za-z])\\$\\d|:\\$?[A-Za-z]{1,3}\\$?\\d");
    private static final int SHOWN = 20;

    private final String text;
    private final Lang convention;
    private int at;

    Cursor(String text, Lang convention) {
        this.text = text;
        this.convention = convention;
    }

    Lang convention() {
        return convention;
    }

    /** The next character, with the signs that word processors and phones substitute made plain. */
    char peek() {
        while (at < text.length() && isSpace(text.charAt(at))) {
            at++;
        }
        return at == text.length() ? END : plain(text.charAt(at));
    }

    boolean atEnd() {
        return peek() == END && at == text.length();
    }

    boolean take(char sign) {
        boolean found = peek() == sign;
        at += found ? 1 : 0;
        return found;
    }

    /** The next operator, if it binds at least this tightly. */
    @Nullable
    Operator takeOperator(int precedence) {
        char sign = peek();
        char next = at + 1 < text.length() ? text.charAt(at + 1) : END;
        Operator operator = switch (sign) {
            case '+' -> Operator.ADD;
            case '-' -> Operator.SUBTRACT;
            case '*' -> Operator.MULTIPLY;
            case '/' -> Operator.DIVIDE;
            case '^' -> Operator.POWER;
            case '&' -> Operator.JOIN;
            case '=' -> Operator.EQUAL;
            case '≠' -> Operator.UNEQUAL;
            case '≤' -> Operator.AT_MOST;
            case '≥' -> Operator.AT_LEAST;
            case '>' -> next == '=' ? Operator.AT_LEAST : Operator.GREATER;
            case '<' -> next == '=' ? Operator.AT_MOST : next == '>' ? Operator.UNEQUAL : Operator.LESS;
            default -> null;
        };
        if (operator == null || operator.precedence() < precedence) {
            return null;
        }
        at += sign == '<' || sign == '>' ? operator.symbol().length() : 1;
        return operator;
    }

    /** Thousands may be grouped, unlike in Excel, wherever the mark cannot be a separator. */
    @Nullable
    Double takeNumber(boolean commasSeparate) {
        char first = peek();
        if (!Character.isDigit(first) && first != convention.decimalMark()) {
            return null;
        }
        boolean english = convention == Lang.EN;
        String digits = english && commasSeparate ? null : take(english ? POINT_GROUPED : COMMA_GROUPED);
        digits = digits == null ? take(english ? POINT : COMMA) : digits;
        if (digits == null) {
            return null;
        }
        double number = Double.parseDouble(
                digits.replace(String.valueOf(convention.groupMark()), "").replace(',', '.'));
        if (Double.isInfinite(number)) {
            throw Refusal.of("formula.fault.not-finite");
        }
        return number;
    }

    @Nullable
    String takeWord() {
        peek();
        String word = take(WORD);
        if (word != null && word.length() > 2 * Names.LONGEST + 1) {
            throw Refusal.of("formula.name.long", Names.LONGEST);
        }
        return word;
    }

    /** The rest of a text whose opening quote was taken. Two quotes stand for one. */
    String takeText() {
        StringBuilder words = new StringBuilder();
        while (at < text.length()) {
            char letter = text.charAt(at++);
            if (plain(letter) == '"') {
                if (at == text.length() || plain(text.charAt(at)) != '"') {
                    return words.toString();
                }
                at++;
            }
            if (words.append(letter).length() > Limits.TEXT) {
                throw Refusal.of("formula.limit.text", Limits.TEXT);
            }
        }
        throw Refusal.of("formula.syntax.unclosed", "\"");
    }

    /** Says what is wrong with whatever comes next. */
    Refusal unexpected() {
        if (atEnd()) {
            return Refusal.of("formula.syntax.ends");
        }
        char sign = peek();
        if (CELL.matcher(text)
                .useTransparentBounds(true)
                .region(at, text.length())
                .lookingAt()) {
            return Refusal.of("formula.syntax.cells");
        } else if (sign == ',' || sign == ';' || sign == '.') {
            return Refusal.of(
                    convention == Lang.EN ? "formula.syntax.separator-en" : "formula.syntax.separator-vi",
                    String.valueOf(sign),
                    at + 1);
        }
        return Refusal.of("formula.syntax.unexpected", Character.toString(text.codePointAt(at)), at + 1);
    }

    /** Where an operator or a closing bracket was due. */
    Refusal unexpectedAfterValue() {
        char sign = peek();
        if (Character.isLetterOrDigit(sign) || sign == '(' || sign == '{') {
            String rest = text.substring(at, Math.min(text.length(), at + SHOWN));
            return Refusal.of("formula.syntax.operator", rest.strip());
        }
        return unexpected();
    }

    private @Nullable String take(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(at, text.length());
        if (!matcher.lookingAt()) {
            return null;
        }
        at = matcher.end();
        return matcher.group();
    }

    private static boolean isSpace(char letter) {
        return Character.isWhitespace(letter)
                || Character.isSpaceChar(letter)
                || Character.getType(letter) == Character.FORMAT;
    }

    private static char plain(char sign) {
        return switch (sign) {
            case '−', '–', '—', '‐', '‑' -> '-';
            case '×', '·', '∗' -> '*';
            case '÷' -> '/';
            case '“', '”' -> '"';
            default -> sign;
        };
    }
}
