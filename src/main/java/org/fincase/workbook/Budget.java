package org.fincase.workbook;

/** The work that recalculating one workbook may take in all, in cell operations. Past it, saved values stand. */
final class Budget {
    static final long MOST_WORK = 60_000_000;
    static final int PER_CELL_READ = 5;

    /** What is kept in memory costs more: a parsed formula, and the result of an array formula. */
    static final int PER_CHARACTER = 60;

    static final int PER_CELL_KEPT = 50;

    private long spent;

    void spend(long work) {
        spent += work;
    }

    boolean isSpent() {
        return spent > MOST_WORK;
    }
}
