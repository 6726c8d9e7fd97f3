package org.fincase.classroom;

/** When students may see keys and worked solutions. */
public enum Solutions {
    /** On request, at the price of the step's remaining tries. */
    ALWAYS,
    /** Once the assignment has closed for its last student. An exam's also wait for release. */
    AFTER_CLOSE,
    /** Once the lecturer releases the results. */
    ON_RELEASE,
    NEVER
}
