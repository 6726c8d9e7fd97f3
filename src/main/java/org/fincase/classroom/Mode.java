package org.fincase.classroom;

import java.util.Locale;
import org.fincase.text.Message;

/** What an assignment is for. An exam shows no verdict until its results are released. */
public enum Mode {
    PRACTICE,
    HOMEWORK,
    EXAM;

    public Message label() {
        return Message.of("assignment.mode." + name().toLowerCase(Locale.ROOT));
    }
}
