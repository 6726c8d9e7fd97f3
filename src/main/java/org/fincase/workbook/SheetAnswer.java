package org.fincase.workbook;

import java.util.List;
import org.fincase.exercise.Step;
import org.fincase.text.Message;

/** What a workbook holds for one step. */
public sealed interface SheetAnswer {
    Step step();

    /** The cells as the marker takes them from a student who types: numbers as text, option ids, or group ids. */
    record Filled(Step step, List<String> cells) implements SheetAnswer {
        public Filled {
            cells = List.copyOf(cells);
        }
    }

    record Blank(Step step) implements SheetAnswer {}

    /** A deleted cell, an error value, or a letter that is no option. It is not marked, and costs no try. */
    record Unusable(Step step, Message why) implements SheetAnswer {}
}
