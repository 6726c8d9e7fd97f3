package org.fincase.gradebook;

import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.fincase.text.Message;
import org.fincase.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * One student's result in one column of the gradebook.
 *
 * @param score out of 10, to two decimals; null where there is none yet, or the student is excused
 * @param counts whether the score is part of the total
 * @param overridden whether a lecturer put the score in place of the one that the marks give
 * @param remark the lecturer's reason for an override or an excusal
 * @param parts the best round of each exercise
 * @param unmarked the reflections, of any round, that wait for a mark
 */
public record Grade(
        State state,
        @Nullable Double score,
        boolean counts,
        boolean overridden,
        String remark,
        Effort effort,
        List<Part> parts,
        List<Unmarked> unmarked) {
    public static final double SCALE = 10;
    public static final int DECIMALS = 2;

    public enum State {
        NOT_OPEN,
        NOT_STARTED,
        UNDER_WAY,
        HANDED_IN,
        /** Never handed in: it counts as it stood at closing. */
        CLOSED,
        MISSING,
        EXCUSED,
        /** A mark earned elsewhere that has not been entered. */
        BLANK,
        ENTERED;

        public boolean isOver() {
            return this == HANDED_IN || this == CLOSED || this == MISSING;
        }

        public Message label() {
            return Message.of("grades.state." + name().toLowerCase(Locale.ROOT));
        }
    }

    /**
     * How far the student has got, which tells nothing of how well.
     *
     * @param next their own time to watch: the opening until it has come, and then the deadline
     */
    public record Effort(
            int answered,
            int steps,
            @Nullable Instant workedAt,
            @Nullable Instant next) {
        static final Effort NONE = new Effort(0, 0, null, null);

        public boolean hasBegun() {
            return workedAt != null;
        }
    }

    /**
     * One round of one exercise, in marks.
     *
     * @param attemptId 0 if the student has not opened the exercise
     * @param earned after the late penalty
     */
    public record Part(long attemptId, double earned, double possible, double penalty) {}

    public record Unmarked(long assignedId, long attemptId, String stepId) {}

    static Grade of(State state, @Nullable Double score) {
        return new Grade(state, score, score != null, false, "", Effort.NONE, List.of(), List.of());
    }

    static double outOfTen(double earned, double possible) {
        // A sum of thirds must not fall short of the half that it stands for.
        return possible == 0 ? 0 : Numbers.round(Numbers.round(SCALE * earned / possible, 9), DECIMALS);
    }

    /** Whether it has a score that marking may yet change. */
    public boolean isProvisional() {
        return score != null && !overridden && !unmarked.isEmpty();
    }

    /** The score that the marks give, whatever the lecturer has put in its place. */
    public double fromMarks() {
        return outOfTen(earned(), possible());
    }

    public double earned() {
        return parts.stream().mapToDouble(Part::earned).sum();
    }

    public double possible() {
        return parts.stream().mapToDouble(Part::possible).sum();
    }

    /** The marks that lateness cost. */
    public double penalty() {
        return parts.stream().mapToDouble(Part::penalty).sum();
    }

    /** Whether nothing is still to come that could change its share of the total. */
    boolean isSettled() {
        boolean done = overridden || state.isOver() || state == State.ENTERED;
        return state == State.EXCUSED || (counts && done && !isProvisional());
    }

    /** As its student may see it. An exam shows no result until it counts, which is after its release. */
    Grade forStudent(Item item) {
        boolean secret = item instanceof Item.Assigned assigned
                && assigned.assignment().rules().isExam()
                && !counts;
        String reason = state == State.EXCUSED ? remark : "";
        return secret ? new Grade(state, null, false, false, reason, effort, List.of(), List.of()) : this;
    }
}
