package org.fincase.gradebook.insight;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.fincase.classroom.Student;
import org.fincase.exercise.Exercise;
import org.fincase.exercise.Step;
import org.fincase.exercise.Variant;
import org.fincase.text.Phrase;

/** How a class did in one exercise of an assignment. Reflections are left out, since the marker never sees them. */
public record ExerciseInsight(long assignedId, Exercise exercise, List<StepInsight> steps, List<Flag> flags) {
    /** A student whose answers at these steps are the classmate's keys, and not their own. */
    public record Flag(Student student, Student classmate, List<Phrase> steps) {}

    static ExerciseInsight of(long assignedId, Exercise exercise, List<Trail> trails) {
        Variant published = Variant.of(exercise, 0);
        IdentityHashMap<Trail, Long> counts = new IdentityHashMap<>();
        ToDoubleFunction<Trail> rightAtFirst = trail -> counts.computeIfAbsent(
                trail,
                one -> exercise.steps().stream().filter(one::isRightAtFirst).count());
        List<StepInsight> steps = exercise.steps().stream()
                .filter(step -> !(step instanceof Step.Reflection))
                .map(step -> StepInsight.of(published, step, trails, rightAtFirst))
                .toList();
        return new ExerciseInsight(assignedId, exercise, steps, new Lookalikes(exercise, trails).flags());
    }
}
