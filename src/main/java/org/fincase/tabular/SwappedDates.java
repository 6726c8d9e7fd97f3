package org.fincase.tabular;

import org.fincase.text.Message;
import org.fincase.text.Refusal;

/** A spreadsheet has exchanged day and month in part of a column. {@link DateColumn#swappedBack} undoes that. */
public final class SwappedDates extends Refusal {
    SwappedDates(String row, int stored, int meant, String textRow, String text) {
        super(Message.of("tabular.dates-swapped", row, Day.of(stored), Day.of(meant), textRow, text));
    }
}
