package org.fincase.exercise;

import org.fincase.formula.Formula;
import org.fincase.formula.Value;
import org.jspecify.annotations.Nullable;

/** A figure that the student is given. */
public sealed interface Given {
    String name();

    Display display();

    /** Kept off the list of givens and out of students' formulas. */
    boolean hidden();

    /** Stated outright: {@code published} in variant 0, and drawn by {@code vary}, if there is one, in the others. */
    record Stated(
            String name,
            Display display,
            boolean hidden,
            Value published,
            @Nullable Vary vary) implements Given {}

    /** Worked out from exhibits and other givens. */
    record Derived(String name, Display display, boolean hidden, Formula formula) implements Given {}
}
