package org.fincase.attempt;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.fincase.classroom.AssignedExercise;
import org.fincase.classroom.AssignmentChanged;
import org.fincase.classroom.ExerciseWithdrawn;
import org.fincase.classroom.Rules;
import org.fincase.exercise.Exercise;
import org.fincase.exercise.Step;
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

    /**
     * What the attempt would come to on another version of its exercise. Nothing is stored.
     *
     * @param each is told of every event, with the marks just after it
     */
    public Marks preview(Attempt attempt, Exercise version, Rules rules, BiConsumer<Event, Marks> each) {
        Variant variant = Variant.of(version, attempt.draw());
        Marks marks = Marks.of(variant, rules, List.of());
        for (Event stored : journal.events(attempt.id())) {
            Event event = realigned(stored, attempt, variant);
            marks = marks.after(event);
            each.accept(event, marks);
        }
        return marks;
    }

    /** Moves the attempt to that version, and marks its answers again. */
    public void apply(Attempt attempt, Exercise version, Rules rules) {
        Variant variant = Variant.of(version, attempt.draw());
        database.run(() -> {
            rescore(attempt, version, rules);
            for (Event draft : journal.drafts(attempt.id()).values()) {
                Event moved = realigned(draft, attempt, variant);
                if (!moved.equals(draft)) {
                    journal.saveDraft(attempt.id(), moved.stepId(), moved.cells(), moved.at());
                }
            }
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
                rows.at(exercise.id())
                        .forEach(attempt ->
                                rescore(attempt, attempts.variant(attempt).exercise(), after));
            }
        }
    }

    @EventListener
    void guard(ExerciseWithdrawn withdrawn) {
        if (hasStudentsWork(withdrawn.assignedExerciseId())) {
            throw Refusal.of("attempt.has-work");
        }
    }

    private void rescore(Attempt attempt, Exercise version, Rules rules) {
        journal.lock(attempt.id());
        List<Change.Entry> entries = new ArrayList<>();
        Marks marks = preview(attempt, version, rules, (event, after) -> entries.add(new Change.Entry(event, after)));
        journal.rework(attempt.id(), entries);
        journal.score(attempt.id(), marks);
    }

    /** A sorting's cells follow the dealt items, so they move with their items if a correction changed the hand. */
    private static Event realigned(Event event, Attempt attempt, Variant variant) {
        boolean sorting = event.kind() == Event.Kind.ANSWER
                && variant.exercise().findStep(event.stepId()).orElse(null) instanceof Step.Sort;
        List<String> before = attempt.draw().dealt().getOrDefault(event.stepId(), List.of());
        List<String> after = variant.draw().dealt().getOrDefault(event.stepId(), List.of());
        if (!sorting || before.equals(after)) {
            return event;
        }
        List<String> cells = after.stream()
                .map(before::indexOf)
                .map(at -> at < 0 || at >= event.cells().size()
                        ? ""
                        : event.cells().get(at))
                .toList();
        return new Event(event.kind(), event.stepId(), cells, event.at());
    }

    private boolean hasStudentsWork(long assignedId) {
        return database.sql().sql("""
                        select exists (select 1 from attempt a join progress p on p.attempt_id = a.id
                            where a.assigned_id = ? and a.course_id is not null and p.worked_at is not null)""").param(assignedId).query(Boolean.class).single();
    }
}
