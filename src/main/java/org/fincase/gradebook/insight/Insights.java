package org.fincase.gradebook.insight;

import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fincase.account.Person;
import org.fincase.catalog.Catalog;
import org.fincase.classroom.AssignedExercise;
import org.fincase.classroom.AssignmentRows;
import org.fincase.classroom.Student;
import org.fincase.exercise.Exercise;
import org.fincase.gradebook.Grade;
import org.fincase.gradebook.Gradebooks;
import org.fincase.text.Message;
import org.fincase.text.Phrase;
import org.springframework.stereotype.Service;

/** What to teach again, for a course's staff. Dropped students and staff previews are left out. */
@Service
public class Insights {
    static final int STUCK_AFTER_TRIES = 3;
    static final Duration STUCK_AFTER = Duration.ofDays(3);

    private final Gradebooks gradebooks;
    private final AssignmentRows assignments;
    private final Catalog catalog;
    private final Trails trails;
    private final Clock clock;

    Insights(Gradebooks gradebooks, AssignmentRows assignments, Catalog catalog, Trails trails, Clock clock) {
        this.gradebooks = gradebooks;
        this.assignments = assignments;
        this.catalog = catalog;
        this.trails = trails;
        this.clock = clock;
    }

    public Insight of(Person who, long assignmentId) {
        List<Gradebooks.Result> results = gradebooks.results(who, assignmentId);
        List<Student> students =
                results.stream().map(Gradebooks.Result::student).toList();
        List<ExerciseInsight> exercises = new ArrayList<>();
        Map<Long, Phrase> stuckAt = new HashMap<>();
        for (AssignedExercise assigned : assignments.get(assignmentId).exercises()) {
            Exercise exercise = catalog.version(assigned.version());
            List<Trail> all = trails.at(assigned.id(), exercise, students);
            exercises.add(ExerciseInsight.of(assigned.id(), exercise, all));
            all.forEach(trail -> stuckAtStep(trail)
                    .ifPresent(why -> stuckAt.put(trail.student().id(), why)));
        }
        List<Double> scores = new ArrayList<>();
        List<Student> notStarted = new ArrayList<>();
        List<Insight.Stuck> stuck = new ArrayList<>();
        for (Gradebooks.Result result : results) {
            Grade grade = result.grade();
            Double score = grade.score();
            if (grade.state() == Grade.State.EXCUSED) {
                continue;
            }
            if (!grade.effort().hasBegun()) {
                notStarted.add(result.student());
            } else if (grade.state().isOver() && score != null) {
                scores.add(score);
            } else {
                Optional.ofNullable(stuckAt.get(result.student().id()))
                        .or(() -> idle(grade.effort()))
                        .ifPresent(why -> stuck.add(new Insight.Stuck(result.student(), why)));
            }
        }
        return new Insight(students.size(), scores, notStarted, stuck, exercises);
    }

    private static Optional<Phrase> stuckAtStep(Trail trail) {
        return trail.variant().exercise().steps().stream()
                .filter(step -> trail.at(step).size() >= STUCK_AFTER_TRIES && !trail.isRight(step))
                .findFirst()
                .map(step -> Message.of(
                        "insight.stuck.tries",
                        trail.at(step).size(),
                        trail.variant().fill(step.title())));
    }

    private Optional<Phrase> idle(Grade.Effort effort) {
        return Optional.ofNullable(effort.workedAt())
                .map(last -> Duration.between(last, clock.instant()))
                .filter(idle -> idle.compareTo(STUCK_AFTER) >= 0 && effort.answered() < effort.steps())
                .map(idle -> Message.of("insight.stuck.idle", idle.toDays()));
    }
}
