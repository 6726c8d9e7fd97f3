package org.fincase.attempt;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fincase.exercise.Step;
import org.fincase.text.Refusal;

/** Some events and drafts on their way into an attempt, each allowed by the rules as they stand after the one before. */
final class Change {
    /** An event with the marks just after it. */
    record Entry(Event event, Marks after) {}

    private final Work before;
    private final Instant at;
    private final List<Entry> entries = new ArrayList<>();
    private final Map<String, List<String>> drafts = new HashMap<>();
    private Work result;

    Change(Work before, Instant at) {
        this.before = before;
        this.at = at;
        this.result = before;
    }

    void answer(String stepId, List<String> cells) {
        Step step = openStep(stepId);
        Cells.requireWithinLimits(step, cells);
        boolean savedAsTyped = result.conditions().savesAsTyped(step);
        if (cells.equals(result.cells(step))
                && (savedAsTyped || !result.state(step).reopened())) {
            return;
        }
        if (savedAsTyped) {
            drafts.put(stepId, List.copyOf(cells));
            result = before.changed(result.marks(), drafts);
        } else if (result.canAnswer(step)) {
            add(new Event(Event.Kind.ANSWER, stepId, cells, at));
        } else {
            throw Refusal.of("attempt.no-tries");
        }
    }

    /** Takes the hint after those that the page had shown, so that asking in two tabs pays once. */
    void hint(String stepId, int seen) {
        Step step = openStep(stepId);
        if (result.hintsShown(step).size() > seen) {
            return;
        }
        if (!result.canTakeHint(step)) {
            throw Refusal.of("attempt.no-hint");
        }
        add(Event.of(Event.Kind.HINT, stepId, at));
    }

    void reveal(String stepId) {
        if (result.solutionIsOpen(result.exercise().step(stepId))) {
            return;
        }
        if (!result.conditions().solutionsOnRequest()) {
            throw Refusal.of("attempt.no-solution");
        }
        add(Event.of(Event.Kind.REVEAL, stepId, at));
        if (before.seat() != null) {
            // A solution prints the keys that it builds on, and here those are worth marks.
            for (Step earlier : result.exercise()
                    .stepsNamedBy(result.exercise().step(stepId).keyFormulas())) {
                if (!result.solutionIsOpen(earlier)) {
                    add(Event.of(Event.Kind.REVEAL, earlier.id(), at));
                }
            }
        }
    }

    void add(Event event) {
        int most = before.attempt().isStored() ? Answering.MAX_EVENTS : Answering.MAX_VISITOR_EVENTS;
        if (result.marks().events() >= most) {
            throw Refusal.of("attempt.too-many-events", most);
        }
        Marks after = result.marks().after(event);
        entries.add(new Entry(event, after));
        result = before.changed(after, drafts);
    }

    boolean isEmpty() {
        return entries.isEmpty() && drafts.isEmpty();
    }

    Work result() {
        return result;
    }

    Instant at() {
        return at;
    }

    List<Entry> entries() {
        return entries;
    }

    Map<String, List<String>> drafts() {
        return drafts;
    }

    private Step openStep(String stepId) {
        if (!result.conditions().isOpen()) {
            throw Refusal.of(result.conditions().stage() == Stage.HANDED_IN ? "attempt.handed-in" : "attempt.closed");
        }
        return result.exercise().step(stepId);
    }
}
