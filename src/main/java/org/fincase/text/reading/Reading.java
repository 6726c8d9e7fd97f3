package org.fincase.text.reading;

import java.util.List;
import org.fincase.text.Message;

/** What a typed answer was understood to be. */
public sealed interface Reading {
    /** Finite and distinct. More than one value where the text is ambiguous, as "68.125" is. */
    record Values(List<Double> candidates) implements Reading {
        public Values {
            candidates = List.copyOf(candidates);
        }
    }

    record Unreadable(Message why) implements Reading {}
}
