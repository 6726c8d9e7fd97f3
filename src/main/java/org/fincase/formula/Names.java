package org.fincase.formula;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fincase.text.Message;

/** What may name a value: only what could also name a cell in a workbook. */
public final class Names {
    public static final int LONGEST = 64;

    private static final Pattern WELL_FORMED = Pattern.compile("[a-z_][a-z0-9_]*");
    private static final Pattern COLUMN_AND_ROW = Pattern.compile("([a-z]{1,3})\\d{1,7}");
    private static final Pattern ROW_AND_COLUMN = Pattern.compile("r\\d*(c\\d*)?|c\\d*");
    private static final String LAST_COLUMN = "xfd";

    private Names() {}

    /** Why this cannot be a name; empty if it can. */
    public static Optional<Message> refusal(String name) {
        if (name.length() > LONGEST) {
            return Optional.of(Message.of("formula.name.long", LONGEST));
        } else if (!WELL_FORMED.matcher(name).matches()) {
            return Optional.of(Message.of("formula.name.form", name));
        } else if (isCell(name) || ROW_AND_COLUMN.matcher(name).matches()) {
            return Optional.of(Message.of("formula.name.cell", name));
        } else if (name.equals("true") || name.equals("false")) {
            return Optional.of(Message.of("formula.name.reserved", name));
        }
        return Optional.empty();
    }

    /** Whether a spreadsheet would take this name for a cell, as it would "b7". */
    public static boolean isCell(String name) {
        Matcher cell = COLUMN_AND_ROW.matcher(name);
        return cell.matches() && (cell.group(1).length() < 3 || cell.group(1).compareTo(LAST_COLUMN) <= 0);
    }
}
