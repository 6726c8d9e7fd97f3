package org.fincase.attempt;

import java.util.List;
import org.fincase.classroom.AssignedExercise;
import org.fincase.classroom.AssignmentChanged;
import org.fincase.classroom.ExerciseWithdrawn;
import org.fincase.classroom.Rules;
import org.fincase.exercise.Exercise;
import org.fincase.exercise.Variant;
import org.fincase.storage.Database;
import org.fincase.text.Refusal;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/**
 * Keeps stored scores true when an assignment's rules or an exercise change. It asks nobody's leave, so it is for
 * services, never for views.
 */
@Component
public class Rescoring {
    private final Database database;
    private final AttemptRows rows;
    private final Attempts attempts;
    private final Journal journal;

    Rescoring(Database database, AttemptRows rows, Attempts attempts, Journal journal) {
        this.database = database;
        this.rows = rows;
        this.attempts = attempts;
        this.journal = journal;
    }

    /** Everyone's attempts at an assigned exercise, staff previews included. */
    public List<Attempt> attemptsAt(long assignedId) {
        return rows.at(assignedId);
    }

    /** What the attempt would come to on another version of its exercise. Nothing is stored. */
    public Marks preview(Attempt attempt, Exercise version, Rules rules) {
        return Marks.of(Variant.of(version, attempt.draw()), rules, journal.events(attempt.id()));
    }

    /** Moves the attempt to that version, and marks its answers again. */
    public void apply(Attempt attempt, Exercise version, Rules rules) {
        Variant variant = Variant.of(version, attempt.draw());
        database.run(() -> {
            rescore(attempt, variant, rules);
            rows.move(attempt.movedTo(version.version(), variant.draw()));
        });
    }

    @EventListener
    void follow(AssignmentChanged change) {
        Rules before = change.before().rules();
        Rules after = change.after().rules();
        for (AssignedExercise exercise : change.after().exercises()) {
            if (before.isExam() != after.isExam() && hasStudentsWork(exercise.id())) {
                throw Refusal.of("attempt.mode-is-fixed");
            }
            if (!Marks.scoreAlike(before, after)) {
                rows.at(exercise.id()).forEach(attempt -> rescore(attempt, attempts.variant(attempt), after));
            }
        }
    }

    @EventListener
    void guard(ExerciseWithdrawn withdrawn) {
        if (hasStudentsWork(withdrawn.assignedExerciseId())) {
            throw Refusal.of("attempt.has-work");
        }
    }

    private void rescore(Attempt attempt, Variant variant, Rules rules) {
        journal.lock(attempt.id());
        Marks marks = Marks.of(variant, rules, List.of());
        for (Event event : journal.events(attempt.id())) {
            marks = marks.after(event);
            journal.rework(attempt.id(), event, marks);
        }
        journal.score(attempt.id(), marks);
    }

    private boolean hasStudentsWork(long assignedId) {
        return database.sql().sql("""
                        select exists (select 1 from attempt a join progress p on p.attempt_id = a.id
                            where a.assigned_id = ? and a.course_id is not null and p.worked_at is not null)""").param(assignedId).query(Boolean.class).single();
    }
}
