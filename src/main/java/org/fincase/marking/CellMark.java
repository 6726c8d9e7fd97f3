package org.fincase.marking;

import org.fincase.formula.Value;
import org.fincase.text.Phrase;
import org.fincase.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * The verdict on one number, one choice or one sorted item.
 *
 * @param value a number as held, an option or group id, or a row of option ids; null if blank or not marked
 * @param read the value as the student should see it; empty where there is none
 * @param mistake an id that {@link NamedMistake#find} knows
 * @param say Markdown; empty for a cell of a row that went unmarked because another could not be read
 */
public record CellMark(
        Verdict verdict,
        @Nullable Value value,
        Phrase read,
        @Nullable String mistake,
        Phrase say) {
    static CellMark withoutValue(Verdict verdict, Phrase say) {
        return new CellMark(verdict, null, Text.EMPTY, null, say);
    }

    /** NaN unless a number was read. */
    public double number() {
        return value instanceof Value.Num number ? number.value() : Double.NaN;
    }
}
