package org.fincase.attempt;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fincase.classroom.Rules;
import org.fincase.exercise.Exercise;
import org.fincase.exercise.Step;
import org.fincase.exercise.Variant;
import org.fincase.marking.MarkSheet;
import org.fincase.marking.Scoring;

/**
 * What an attempt's events come to under an assignment's rules. The student's page and the stored score both come from
 * this one fold.
 *
 * @param live the share of each step's answer that is a live formula in a workbook
 * @param events how many have been folded in
 */
public record Marks(Variant variant, Rules rules, MarkSheet sheet, Map<String, Double> live, int events) {
    public static Marks of(Variant variant, Rules rules, List<Event> events) {
        Marks marks = new Marks(variant, rules, blankSheet(variant, rules), Map.of(), 0);
        for (Event event : events) {
            marks = marks.after(event);
        }
        return marks;
    }

    public Exercise exercise() {
        return variant.exercise();
    }

    /** An event at a step that a corrected exercise no longer marks changes nothing. */
    public Marks after(Event event) {
        if (event.kind() != Event.Kind.RESTART && !isMarked(event.stepId())) {
            return next(sheet, live);
        }
        return switch (event.kind()) {
            case ANSWER ->
                next(
                        rules.isExam()
                                ? sheet.answerFinally(event.stepId(), event.cells())
                                : sheet.answer(event.stepId(), event.cells()),
                        live);
            case HINT -> next(sheet.hint(event.stepId()), live);
            case REVEAL -> next(sheet.reveal(event.stepId()), live);
            case RESTART -> next(withHintsAlone(), live);
            case MODEL -> {
                Map<String, Double> shares = new HashMap<>(live);
                shares.put(event.stepId(), Double.valueOf(event.cells().get(0)));
                yield next(sheet, Map.copyOf(shares));
            }
        };
    }

    /** Each automatically marked step's share of its mark, after costs and the part that goes to a live model. */
    public Map<String, Double> credits() {
        Map<String, Double> credits = new LinkedHashMap<>();
        for (Step step : exercise().steps()) {
            if (!(step instanceof Step.Reflection)) {
                credits.put(step.id(), credit(step));
            }
        }
        return credits;
    }

    /** The automatic marks. */
    public double earned() {
        double earned = 0;
        for (Step step : exercise().steps()) {
            earned += step.marks() * credit(step);
        }
        return earned;
    }

    double credit(Step step) {
        double typedIn = step instanceof Step.Numeric ? 1 - live.getOrDefault(step.id(), 0.0) : 0;
        return sheet.credit(step.id()) * (1 - rules.modelShare() * typedIn);
    }

    boolean isMarked(String stepId) {
        return exercise()
                .findStep(stepId)
                .filter(step -> !(step instanceof Step.Reflection))
                .isPresent();
    }

    /** Whether these rules give the same marks for the same events. */
    static boolean scoreAlike(Rules one, Rules other) {
        return scoring(one).equals(scoring(other)) && one.modelShare() == other.modelShare();
    }

    private MarkSheet withHintsAlone() {
        MarkSheet fresh = blankSheet(variant, rules);
        for (Step step : exercise().steps()) {
            for (int hint = 0;
                    isMarked(step.id()) && hint < sheet.step(step.id()).hintsUsed();
                    hint++) {
                fresh = fresh.hint(step.id());
            }
        }
        return fresh;
    }

    private Marks next(MarkSheet nextSheet, Map<String, Double> nextLive) {
        return new Marks(variant, rules, nextSheet, nextLive, events + 1);
    }

    private static MarkSheet blankSheet(Variant variant, Rules rules) {
        return MarkSheet.blank(variant, scoring(rules));
    }

    private static Scoring scoring(Rules rules) {
        return new Scoring(rules.retryCost(), rules.hintCost(), rules.followThroughCredit());
    }
}
