package org.fincase.classroom;

import java.io.Serializable;
import java.util.function.Consumer;
import org.fincase.account.Secrets;

/**
 * How an assignment is worked and scored. Costs, credits, penalties and shares are fractions of a mark.
 *
 * @param tries at a numeric step, or {@link #UNLIMITED}
 * @param choiceTries at a choice or a sorting, or {@link #UNLIMITED}
 * @param ownVariants whether each student has their own numbers, rather than the published figures
 * @param newNumbers whether a student may start again on another variant
 * @param latePenalty taken from what is earned between the due and the closing time
 * @param timeLimitMinutes from a student's start, before extra time, or {@link #UNLIMITED}
 * @param roomCode what a student must type to start, or empty; compare it with {@link #admits}
 * @param embargoPractice whether its exercises are closed to practice until it has closed for its last student
 * @param workbooks whether answers may be uploaded in a workbook
 * @param modelShare the part of an uploaded answer's mark that goes to its being a live formula
 */
public record Rules(
        Mode mode,
        int tries,
        int choiceTries,
        double retryCost,
        double hintCost,
        double followThroughCredit,
        boolean hints,
        Solutions solutions,
        boolean ownVariants,
        boolean newNumbers,
        double latePenalty,
        int timeLimitMinutes,
        String roomCode,
        boolean oneDevice,
        boolean closeLabs,
        boolean embargoPractice,
        boolean workbooks,
        double modelShare)
        implements Serializable {
    public static final int UNLIMITED = 0;

    public static final Rules PRACTICE = new Rules(
            Mode.PRACTICE,
            UNLIMITED,
            UNLIMITED,
            0,
            0,
            1,
            true,
            Solutions.ALWAYS,
            true,
            true,
            0,
            UNLIMITED,
            "",
            false,
            false,
            false,
            true,
            0);

    public static final Rules HOMEWORK = PRACTICE.with(rules -> {
        rules.mode = Mode.HOMEWORK;
        rules.tries = 3;
        rules.choiceTries = 1;
        rules.retryCost = 0.1;
        rules.hintCost = 0.1;
        rules.solutions = Solutions.AFTER_CLOSE;
        rules.newNumbers = false;
        rules.latePenalty = 0.2;
    });

    /** An exam's answers can be changed until hand-in, and the last one counts as a first try. */
    public static final Rules EXAM = PRACTICE.with(rules -> {
        rules.mode = Mode.EXAM;
        rules.tries = 1;
        rules.choiceTries = 1;
        rules.hints = false;
        rules.solutions = Solutions.ON_RELEASE;
        rules.newNumbers = false;
        rules.timeLimitMinutes = 60;
        rules.workbooks = false;
    });

    public static Rules preset(Mode mode) {
        return switch (mode) {
            case PRACTICE -> PRACTICE;
            case HOMEWORK -> HOMEWORK;
            case EXAM -> EXAM;
        };
    }

    /** A copy with some rules changed: {@code HOMEWORK.with(rules -> rules.tries = 2)}. */
    public Rules with(Consumer<RulesDraft> changes) {
        RulesDraft draft = new RulesDraft(this);
        changes.accept(draft);
        return draft.rules();
    }

    public boolean isExam() {
        return mode == Mode.EXAM;
    }

    /** Whether work runs against a clock, and is handed in by itself when the time is up. */
    public boolean isTimed() {
        return isExam() || timeLimitMinutes != UNLIMITED;
    }

    /** Whether this is the room code. Case, spaces and dashes do not count. */
    public boolean admits(String typedCode) {
        return roomCode.isEmpty() || Secrets.plainCode(roomCode).equals(Secrets.plainCode(typedCode));
    }
}
