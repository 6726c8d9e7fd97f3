package org.fincase.lab.form;

import org.fincase.text.Message;
import org.fincase.text.Phrase;
import org.fincase.text.Text;
import org.fincase.text.Unit;

/**
 * One thing that a lab asks for.
 *
 * @param example what it holds until the user types; numbers are written the English way
 */
public record Field(String id, Message label, Phrase hint, Kind kind, Unit unit, Range range, Phrase example) {
    public enum Kind {
        NUMBER(60),
        /** Numbers in a row or a column, as pasted from a spreadsheet. */
        LIST(3000),
        DATE(40),
        NAME(40),
        CHOICE(60),
        /** A choice among so many that the user types to find one. */
        SEARCH(60),
        SWITCH(5);

        private final int longest;

        Kind(int longest) {
            this.longest = longest;
        }

        /** The most characters that are kept. */
        public int longest() {
            return longest;
        }
    }

    public static Field of(String labelKey, Kind kind, String example) {
        return new Field(labelKey, Message.of(labelKey), Text.EMPTY, kind, Unit.NUMBER, Range.ANY, Text.of(example));
    }

    public static Field number(String labelKey, Unit unit, Range range, String example) {
        return new Field(labelKey, Message.of(labelKey), Text.EMPTY, Kind.NUMBER, unit, range, Text.of(example));
    }

    public static Field percent(String labelKey, Range range, String example) {
        return number(labelKey, Unit.PERCENT, range, example);
    }

    public static Field list(String labelKey, Unit unit, Range range, String example) {
        return new Field(labelKey, Message.of(labelKey), Text.EMPTY, Kind.LIST, unit, range, Text.of(example));
    }

    public Field hinted(String hintKey) {
        return new Field(id, label, Message.of(hintKey), kind, unit, range, example);
    }

    /** The same field in one of several {@link Rows}. */
    public Field inRow(int row, Phrase rowExample) {
        return new Field(id + "#" + row, label, hint, kind, unit, range, rowExample);
    }
}
