package org.fincase.formula;

/** How large a formula may be. Together these bound the time and memory that any text can take. */
public final class Limits {
    /** Characters in a formula, as in Excel. */
    public static final int LENGTH = 8192;

    /** Brackets and functions within each other, as in Excel. */
    public static final int NESTING = 64;

    /** Operators and function calls in a formula. */
    public static final int OPERATIONS = 500;

    /** Cells in an array. */
    public static final int CELLS = 10_000;

    /** Characters in a text. */
    public static final int TEXT = 255;

    /** Cell operations in one evaluation. A cell of a slow function, such as IRR, counts as many. */
    public static final int WORK = 2_500_000;

    private Limits() {}
}
