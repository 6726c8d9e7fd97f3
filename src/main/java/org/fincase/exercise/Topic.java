package org.fincase.exercise;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.fincase.text.Message;

/** The parts of the course, in teaching order. */
public enum Topic {
    COST_OF_CAPITAL,
    SHARE_ANALYSIS,
    SHARE_VALUATION,
    CAPITAL_BUDGETING,
    OTHER;

    public static Optional<Topic> parse(String id) {
        return Arrays.stream(values()).filter(topic -> topic.id().equals(id)).findFirst();
    }

    /** The name in exercise files and addresses. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public Message label() {
        return Message.of("exercise.topic." + id());
    }
}
