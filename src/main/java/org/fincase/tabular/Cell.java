package org.fincase.tabular;

import java.time.LocalDate;
import java.util.Locale;
import java.util.Set;

/**
 * One cell. Its text is trimmed, with accents composed. A spreadsheet's number is written out in full, with a decimal
 * point and the leading zeros of its format ({@code 0031211020001}, never {@code 3.1E10}); its date is in ISO form.
 * Every cell of a text file is {@link Kind#TEXT}: read it with {@link NumberColumn} or {@link DateColumn}.
 */
public record Cell(Kind kind, String text) {
    static final Cell EMPTY = new Cell(Kind.TEXT, "");

    private static final Set<String> PLACEHOLDERS =
            Set.of("-", "--", "---", "–", "—", ".", "n/a", "na", "n.a.", "#n/a", "nan", "nat", "null", "none", "<na>");

    /** What the file stored. */
    public enum Kind {
        TEXT,
        NUMBER,
        DATE
    }

    public static Cell of(String text) {
        return new Cell(Kind.TEXT, text);
    }

    static Cell of(LocalDate date) {
        return new Cell(Kind.DATE, date.toString());
    }

    public boolean isEmpty() {
        return text.isEmpty();
    }

    /** Empty, or one of the marks that programs write for "no value", such as {@code --} or {@code #N/A}. */
    public boolean isMissing() {
        return text.isEmpty() || (text.length() <= 4 && PLACEHOLDERS.contains(text.toLowerCase(Locale.ROOT)));
    }
}
