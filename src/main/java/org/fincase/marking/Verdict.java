package org.fincase.marking;

import java.util.Locale;
import org.fincase.text.Message;

/** What an answer was found to be, from the best to the worst. */
public enum Verdict {
    CORRECT,
    /** Right, given the student's own wrong earlier answers. */
    FOLLOW_THROUGH,
    /** The key, rounded to fewer digits than asked. */
    IMPRECISE,
    /** Matches a named mistake. */
    MISTAKE,
    INCORRECT,
    UNREADABLE;

    /** As the command line prints it: {@code follow-through}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public boolean earnsCredit() {
        return this == CORRECT || this == FOLLOW_THROUGH;
    }

    /** A word or two for a badge. */
    public Message label() {
        return Message.of("marking.verdict." + id());
    }
}
