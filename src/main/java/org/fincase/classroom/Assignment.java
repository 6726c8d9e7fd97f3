package org.fincase.classroom;

import java.io.Serializable;
import java.util.List;

/**
 * Work set for a course.
 *
 * @param weight its part in the course total, relative to the others' weights
 * @param published whether students see it; one that is not also stays out of their totals
 * @param released whether the lecturer has released its results
 */
public record Assignment(
        long id,
        long courseId,
        String title,
        double weight,
        List<AssignedExercise> exercises,
        Rules rules,
        Schedule schedule,
        boolean published,
        boolean released)
        implements Serializable {
    public Assignment {
        exercises = List.copyOf(exercises);
    }

    /** The terms of a student with no extension. */
    public Terms usualTerms() {
        return Terms.of(rules, schedule, released, Allowance.NONE);
    }

    public AssignmentPlan plan() {
        List<String> ids = exercises.stream().map(AssignedExercise::exerciseId).toList();
        return new AssignmentPlan(title, weight, ids, rules, schedule, published);
    }
}
