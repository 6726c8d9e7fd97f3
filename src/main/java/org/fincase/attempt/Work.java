package org.fincase.attempt;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.fincase.classroom.Rules;
import org.fincase.exercise.Chart;
import org.fincase.exercise.Exercise;
import org.fincase.exercise.Step;
import org.fincase.exercise.Variant;
import org.fincase.marking.MarkSheet;
import org.fincase.marking.StepState;
import org.fincase.marking.Try;
import org.fincase.text.Text;
import org.fincase.text.reading.Reading;
import org.jspecify.annotations.Nullable;

/**
 * An attempt as one open page knows it. It holds the keys, so a page asks it what may be shown.
 *
 * @param seat null for practice
 * @param drafts what was saved as it was typed, by step
 * @param revision the stored revision that this reflects
 */
public record Work(
        Attempt attempt,
        @Nullable Seat seat,
        Marks marks,
        Map<String, List<String>> drafts,
        int revision,
        Conditions conditions) {

    public Variant variant() {
        return marks.variant();
    }

    public Exercise exercise() {
        return marks.exercise();
    }

    /** All of the exercise's steps, or those being practised. */
    public List<Step> steps() {
        List<String> focus = attempt.focus();
        return focus.isEmpty()
                ? exercise().steps()
                : exercise().steps().stream()
                        .filter(step -> focus.contains(step.id()))
                        .toList();
    }

    /** When only some steps are practised: the others that they build on, whose keys are given. */
    public List<Step> givenSteps() {
        List<Step> asked = steps();
        return asked.stream()
                .flatMap(step -> exercise().stepsNamedBy(step.keyFormulas()).stream())
                .filter(step -> !asked.contains(step))
                .distinct()
                .toList();
    }

    /** Not for a reflection, which the marker never sees. */
    public StepState state(Step step) {
        return marks.sheet().step(step.id());
    }

    /** What the student last gave for this step, as they typed it. */
    public List<String> cells(Step step) {
        if (conditions.savesAsTyped(step)) {
            return drafts.getOrDefault(step.id(), List.of());
        }
        return state(step).last().map(Try::typed).orElse(List.of());
    }

    public boolean isAnswered(Step step) {
        if (conditions.savesAsTyped(step)) {
            return cells(step).stream().anyMatch(cell -> !cell.isBlank());
        }
        return state(step).isAnswered();
    }

    /** Every way that the saved answer can be read. A formula may use the answers saved for earlier steps. */
    public List<Reading> readings(Step step) {
        MarkSheet sheet = marks.sheet();
        if (cells(step).stream().anyMatch(cell -> cell.chars().anyMatch(Character::isLetter))) {
            for (Step earlier : steps().subList(0, steps().indexOf(step))) {
                if (earlier instanceof Step.Numeric && isAnswered(earlier)) {
                    sheet = sheet.answerFinally(earlier.id(), cells(earlier));
                }
            }
        }
        return sheet.readings(step.id(), cells(step));
    }

    public int answeredCount() {
        return (int) steps().stream().filter(this::isAnswered).count();
    }

    /** Empty where there is no limit. */
    public OptionalInt triesLeft(Step step) {
        int allowed = conditions.tries(step);
        if (allowed == Rules.UNLIMITED || conditions.savesAsTyped(step)) {
            return OptionalInt.empty();
        }
        StepState state = state(step);
        return OptionalInt.of(Math.max(0, allowed - state.triesUsed()) + (state.hasFreeTry() ? 1 : 0));
    }

    public boolean canAnswer(Step step) {
        return conditions.isOpen() && triesLeft(step).orElse(1) > 0;
    }

    /** Whether the last answer leaves nothing to do here: it earned credit, or there is no try left to mend it. */
    public boolean isSettled(Step step) {
        return conditions.savesAsTyped(step)
                || !canAnswer(step)
                || state(step)
                        .last()
                        .filter(last -> last.now().verdict().earnsCredit())
                        .isPresent();
    }

    public List<Text> hintsShown(Step step) {
        if (step instanceof Step.Reflection) {
            return conditions.rules().hints() ? step.hints() : List.of();
        }
        return step.hints().subList(0, Math.min(step.hints().size(), state(step).hintsUsed()));
    }

    public boolean canTakeHint(Step step) {
        return canAnswer(step)
                && conditions.rules().hints()
                && hintsShown(step).size() < step.hints().size();
    }

    /** Whether the student has been told that one of their answers to this step is the key. */
    public boolean isCorrect(Step step) {
        return conditions.verdicts()
                && !(step instanceof Step.Reflection)
                && state(step).isCorrect();
    }

    /** Whether its solution may be shown now, with nothing more to pay. */
    public boolean solutionIsOpen(Step step) {
        if (conditions.solutionsOpen()) {
            return true;
        }
        return conditions.solutionsOnRequest()
                && (step instanceof Step.Reflection || state(step).revealed() || isCorrect(step));
    }

    /** A chart draws keys, so it waits until the student knows them all. */
    public boolean shows(Chart chart) {
        return knowsKey(exercise().step(chart.after()))
                && exercise().stepsBehind(chart).stream().allMatch(this::knowsKey);
    }

    public boolean showsLesson() {
        return exercise().steps().stream().allMatch(this::knowsKey);
    }

    /** The share of its mark that a step counts for, from 0 to 1. */
    public double credit(Step step) {
        return marks.credit(step);
    }

    /** The automatic marks that the steps asked here can earn. */
    public double possible() {
        return steps().stream()
                .filter(step -> !(step instanceof Step.Reflection))
                .mapToDouble(Step::marks)
                .sum();
    }

    /** Equal conditions stay the same object, which each step of a page then compares at a glance. */
    Work under(Conditions now) {
        return now.equals(conditions) ? this : new Work(attempt, seat, marks, drafts, revision, now);
    }

    Work changed(Marks nextMarks, Map<String, List<String>> saved) {
        Map<String, List<String>> nextDrafts = drafts;
        if (!saved.isEmpty()) {
            nextDrafts = new HashMap<>(drafts);
            nextDrafts.putAll(saved);
        }
        return new Work(attempt, seat, nextMarks, Map.copyOf(nextDrafts), revision + 1, conditions);
    }

    private boolean knowsKey(Step step) {
        return step instanceof Step.Reflection ? conditions.verdicts() : isCorrect(step) || solutionIsOpen(step);
    }
}
