package org.fincase.attempt;

import java.time.Instant;
import org.fincase.classroom.Assignment;
import org.fincase.classroom.Course;
import org.fincase.classroom.Mode;
import org.fincase.classroom.Rules;
import org.fincase.classroom.Terms;

/** Where one person stands with an assignment, before any of its exercises is shown. */
public record Admission(Course course, Seat seat, Terms terms, Stage stage) {
    public Assignment assignment() {
        return seat.assignment();
    }

    /** Whether it is under way on another device, and only one is allowed. */
    public boolean isElsewhere() {
        Sitting sitting = seat.sitting();
        return stage == Stage.OPEN && sitting != null && Invigilator.isElsewhere(sitting, terms, seat.device());
    }

    /** Whether starting is a decision for the student to make, since it starts a clock or needs a code. */
    public boolean startsOnRequest() {
        Rules rules = terms.rules();
        return rules.isTimed() || !rules.roomCode().isEmpty();
    }

    /** Practice can be taken up again after it was handed in, for as long as it would have been open. */
    public boolean offersNewNumbers(Instant now) {
        Sitting sitting = seat.sitting();
        if (sitting == null || !terms.rules().newNumbers()) {
            return false;
        }
        boolean inTime = sitting.ends(terms).filter(end -> !now.isBefore(end)).isEmpty();
        return stage == Stage.OPEN || (inTime && terms.rules().mode() == Mode.PRACTICE);
    }
}
