package org.fincase.text.reading;

import org.fincase.text.Unit.Dimension;

/** One piece of a typed amount, with the text that it was typed as. */
record Token(Meaning meaning, String text) {
    sealed interface Meaning {}

    enum Sign implements Meaning {
        /** Digits, perhaps with an exponent or a denominator. */
        FIGURE,
        MINUS,
        PLUS,
        OPEN,
        CLOSE,
        /** "rưỡi": half of the scale or the span of time before it. */
        HALF,
        /** Changes nothing: "about", "per share". */
        ASIDE
    }

    /** "thousand", "tỷ". */
    record Scale(long factor) implements Meaning {}

    /** A span of time, in a tick that divides both a month and a day of a 365-day year. */
    record Span(int ticks) implements Meaning {
        static final int YEAR = 12 * 365;
        static final int DAY = 12;
    }

    /** A unit, worth ten to the given power of its dimension's base: -2 for a percent, 6 for "trđ". */
    record Measure(Dimension dimension, int power) implements Meaning {}

    /** A currency that no step is asked in. */
    record Foreign() implements Meaning {}
}
