package org.fincase.attempt;

import java.time.Instant;
import org.fincase.classroom.Rules;
import org.fincase.classroom.Solutions;
import org.fincase.exercise.Step;
import org.jspecify.annotations.Nullable;

/**
 * What a student may do and see in an attempt at this moment.
 *
 * @param verdicts whether answers' verdicts and the score are shown
 * @param solutionsOpen whether every key and worked solution may be shown, at no cost
 * @param ends when work must stop, if ever
 */
public record Conditions(
        Rules rules,
        Stage stage,
        boolean verdicts,
        boolean solutionsOpen,
        @Nullable Instant ends) {
    static final Conditions PRACTICE = new Conditions(Rules.PRACTICE, Stage.OPEN, true, false, null);

    public boolean isOpen() {
        return stage == Stage.OPEN;
    }

    /** Whether the work runs against a clock, and is handed in by itself. */
    public boolean isTimed() {
        return ends != null && rules.isTimed();
    }

    /** Whether a step's solution can be asked for, at the price of its remaining tries. */
    public boolean solutionsOnRequest() {
        return isOpen() && verdicts && rules.solutions() == Solutions.ALWAYS;
    }

    /** Whether answers to this step are saved as they are typed, and not checked. */
    public boolean savesAsTyped(Step step) {
        return rules.isExam() || step instanceof Step.Reflection;
    }

    /** The tries at this step, or {@link Rules#UNLIMITED}. */
    public int tries(Step step) {
        return step instanceof Step.Numeric ? rules.tries() : rules.choiceTries();
    }
}
