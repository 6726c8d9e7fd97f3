package org.fincase.gradebook;

import java.io.Serializable;
import org.fincase.classroom.Assignment;

/** A column of the gradebook. */
public sealed interface Item extends Serializable {
    String title();

    /** Its part in the total, relative to the others' weights. */
    double weight();

    record Assigned(Assignment assignment) implements Item {
        @Override
        public String title() {
            return assignment.title();
        }

        @Override
        public double weight() {
            return assignment.weight();
        }

        /** Whether it is an exam whose results are not released, which no total may give away. */
        public boolean isHeld() {
            return !assignment.usualTerms().showsVerdicts();
        }
    }

    /** Marks earned elsewhere, entered on a scale from 0 to {@code outOf}. */
    record Column(long id, long courseId, String title, double weight, double outOf) implements Item {}
}
