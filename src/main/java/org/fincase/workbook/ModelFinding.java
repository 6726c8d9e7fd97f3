package org.fincase.workbook;

import org.fincase.text.Phrase;

/**
 * Whether one answer cell is part of a model.
 *
 * @param cell its place within the step, counted from 0
 * @param address where it stands on its sheet, such as E14
 */
public record ModelFinding(String stepId, int cell, String address, Status status, Phrase why) {
    public enum Status {
        /** It follows every given that its key does. */
        LIVE,
        /** It is a number, or a formula of numbers alone. */
        TYPED,
        /** It is a formula, but fails to follow some given. */
        BROKEN,
        /** It could not be recalculated, so its saved value stands and the lecturer judges it. */
        UNKNOWN
    }
}
