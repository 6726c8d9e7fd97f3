package org.fincase.marking;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fincase.exercise.Step;
import org.fincase.exercise.Variant;
import org.fincase.text.Refusal;
import org.fincase.text.reading.Reading;

/**
 * One student's marks on one variant: an immutable fold over their answers, hints and solutions seen. Limits on tries,
 * and reflections, are the attempt's business.
 *
 * <p>An answer is a list of cells: one for a number, one for each cell of a row, the ids of the options chosen, or a
 * group id for each dealt item.
 */
public final class MarkSheet {
    private final Marker marker;
    private final StepState untouched;
    private final Map<String, StepState> states;
    private final Total best;

    private MarkSheet(Marker marker, StepState untouched, Map<String, StepState> states, Total best) {
        this.marker = marker;
        this.untouched = untouched;
        this.states = Map.copyOf(states);
        this.best = best;
    }

    public static MarkSheet blank(Variant variant, Scoring scoring) {
        return new MarkSheet(new Marker(variant), new StepState(scoring), Map.of(), Total.NOTHING);
    }

    public Variant variant() {
        return marker.variant();
    }

    /**
     * An answer whose verdict the student will see. If any cell cannot be read, none is marked and no try is used; a
     * blank cell beside filled ones is incorrect.
     *
     * @throws Refusal if the step is unknown or is a reflection
     */
    public MarkSheet answer(String stepId, List<String> cells) {
        return answer(stepId, cells, true);
    }

    /** An answer that cannot be mended, as in an exam: the cells that can be read are marked, whatever the others. */
    public MarkSheet answerFinally(String stepId, List<String> cells) {
        return answer(stepId, cells, false);
    }

    /** Changes nothing once every hint has been taken. */
    public MarkSheet hint(String stepId) {
        StepState state = step(stepId);
        boolean left =
                state.hintsUsed() < variant().exercise().step(stepId).hints().size();
        return left ? with(stepId, state.withHint()) : this;
    }

    /** The solution has been seen, so later tries earn nothing. */
    public MarkSheet reveal(String stepId) {
        return with(stepId, step(stepId).withSolution());
    }

    public StepState step(String stepId) {
        return states.getOrDefault(variant().exercise().step(stepId).id(), untouched);
    }

    /** From 0 to 1 for each step that is marked automatically, in step order, within the best consistent total. */
    public Map<String, Double> credits() {
        return best.credits(variant().exercise());
    }

    /** One of the {@link #credits}; 0 for a step that has none. */
    public double credit(String stepId) {
        return best.earned().getOrDefault(stepId, 0.0);
    }

    /** In marks. */
    public double earned() {
        return best.marks(variant().exercise());
    }

    /** The marks of all steps but reflections. */
    public double possible() {
        return Total.automatic(variant().exercise()).mapToDouble(Step::marks).sum();
    }

    /**
     * Every reading of each cell of a number or a row; nothing for other steps. It depends on no key, so it can be shown
     * where verdicts are not.
     */
    public List<Reading> readings(String stepId, List<String> cells) {
        return variant().exercise().step(stepId) instanceof Step.Numeric numeric
                ? new Answers(variant(), states).everyReading(numeric, cells)
                : List.of();
    }

    /** The names that a formula at any step can use: the givens, then the exhibits' columns. */
    public List<UsableName> names() {
        return new Answers(variant(), states).names();
    }

    private MarkSheet answer(String stepId, List<String> cells, boolean mendable) {
        Step step = variant().exercise().step(stepId);
        StepState before = step(stepId);
        StepState after = before.withTry(cells, marker.mark(step, cells, states, mendable));
        Map<String, StepState> next = new HashMap<>(states);
        next.put(stepId, after);
        if (before.isAnswered() && !before.standing().equals(after.standing())) {
            reopen(step, next);
        }
        return new MarkSheet(marker, untouched, next, best.after(variant().exercise(), next));
    }

    /** Follow-through that rested on the changed answer is marked again, and so on down the chain. */
    private void reopen(Step changed, Map<String, StepState> next) {
        Set<String> shaken = new HashSet<>(Set.of(changed.id()));
        Map<String, StepState> sound = new HashMap<>(next);
        for (Step later : variant().exercise().steps()) {
            StepState state = next.get(later.id());
            if (state != null && state.restsOn().stream().anyMatch(shaken::contains)) {
                StepState again = state.markedAgain(
                        mark -> mark.restsOn().isEmpty() ? mark : marker.markAgain(later, mark, sound));
                next.put(later.id(), again);
                if (again.reopened()) {
                    sound.remove(later.id());
                } else {
                    sound.put(later.id(), again);
                }
                shaken.add(later.id());
            }
        }
    }

    private MarkSheet with(String stepId, StepState state) {
        Map<String, StepState> next = new HashMap<>(states);
        next.put(stepId, state);
        return new MarkSheet(marker, untouched, next, best);
    }
}
