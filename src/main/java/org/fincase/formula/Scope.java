package org.fincase.formula;

import org.jspecify.annotations.Nullable;

/** The values that a formula's names stand for. */
@FunctionalInterface
public interface Scope {
    Scope EMPTY = name -> null;

    /** The value of a lower-case name, or null if there is no such name. */
    @Nullable
    Value find(String name);
}
