package org.fincase.gradebook.insight;

import java.util.List;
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
        List<StepCount> counts = exercise.steps().stream()
                .filter(step -> !(step instanceof Step.Reflection))
                .map(StepCount::new)
                .toList();
        for (Trail trail : trails) {
            long rightAtFirst =
                    exercise.steps().stream().filter(trail::isRightAtFirst).count();
            counts.forEach(count -> count.add(trail, rightAtFirst));
        }
        List<StepInsight> steps =
                counts.stream().map(count -> count.insight(published)).toList();
        return new ExerciseInsight(assignedId, exercise, steps, new Lookalikes(exercise, trails).flags());
    }
}
