package org.fincase.text.reading;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Undoes what keyboards, word processors and the clipboard do to a number or a formula. */
public final class TypedText {
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";
    private static final Pattern GAPS = Pattern.compile("[ \t]{2,}");
    private static final Pattern LEADS_TO = Pattern.compile("[=-]>|(?<![<>])=|[≈≃≅→⇒]");
    private static final Pattern WORDED_LABEL =
            Pattern.compile("\\p{L}[^:(]{0,40}(?:\\([^:()]*\\) ?)?:|(?:\\p{L}[^\\d]{0,40} )?(?iu:là|bằng|is) ");

    private TypedText() {}

    /**
     * Plain digits, dashes, quotes and single spaces, with nothing invisible. A tab stands for any break between
     * cells or lines, "½" becomes " 1/2" and "10⁴" becomes "10^4".
     */
    public static String tidy(String typed) {
        StringBuilder plain = new StringBuilder(typed.length());
        boolean raised = false;
        for (int at = 0; at < typed.length(); ) {
            int point = typed.codePointAt(at);
            at += Character.charCount(point);
            boolean superscript = SUPERSCRIPTS.indexOf(point) >= 0;
            if (superscript && !raised) {
                plain.append('^');
            }
            raised = superscript;
            append(plain, point);
        }
        String text = Normalizer.normalize(plain, Normalizer.Form.NFKC).replace('⁄', '/');
        return GAPS.matcher(text)
                .replaceAll(gap -> gap.group().contains("\t") ? "\t" : " ")
                .strip();
    }

    /** What follows a label or a line of working: the 78.82 of "NPV = 1078.82 - 1000 = 78.82". */
    public static String result(String tidy) {
        String text = tidy.endsWith("=") ? tidy.substring(0, tidy.length() - 1) : tidy;
        int start = 0;
        int depth = 0;
        int counted = 0;
        for (Matcher sign = LEADS_TO.matcher(text); sign.find(); ) {
            for (; counted < sign.start(); counted++) {
                depth += text.charAt(counted) == '(' ? 1 : text.charAt(counted) == ')' ? -1 : 0;
            }
            if (depth <= 0) {
                start = sign.end();
            }
        }
        Matcher label = WORDED_LABEL.matcher(text);
        // Without a digit after it, the colon of "price : eps" divides.
        if (start == 0
                && label.lookingAt()
                && text.substring(label.end()).chars().anyMatch(Character::isDigit)) {
            start = label.end();
        }
        return text.substring(start).strip();
    }

    private static void append(StringBuilder plain, int point) {
        int type = Character.getType(point);
        if (point == '\t' || point == '\n' || point == '\r' || point == 0x2028 || point == 0x2029) {
            plain.append('\t');
        } else if (type == Character.SPACE_SEPARATOR) {
            plain.append(' ');
        } else if (type == Character.DASH_PUNCTUATION || "−⁻₋➖˗".indexOf(point) >= 0) {
            plain.append(point == '〜' ? '~' : '-');
        } else if (type == Character.DECIMAL_DIGIT_NUMBER) {
            plain.append(Character.digit(point, 10));
        } else if ("‘’ʼ′`´".indexOf(point) >= 0) {
            plain.append('\'');
        } else if ("“”„«»".indexOf(point) >= 0) {
            plain.append('"');
        } else if (point == '。' || point == '、') {
            plain.append(point == '。' ? '.' : ',');
        } else if ((point >= '¼' && point <= '¾') || (point >= '⅐' && point <= '⅞')) {
            plain.append(' ').appendCodePoint(point);
        } else if (!isInvisible(point, type)) {
            plain.appendCodePoint(point);
        }
    }

    private static boolean isInvisible(int point, int type) {
        boolean variationSelector = point >= 0xFE00 && point <= 0xFE0F;
        boolean objectPlaceholder = point == 0xFFFC;
        return type == Character.FORMAT || type == Character.CONTROL || variationSelector || objectPlaceholder;
    }
}
