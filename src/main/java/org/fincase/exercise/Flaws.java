package org.fincase.exercise;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fincase.formula.Formula;
import org.fincase.formula.Scope;
import org.fincase.formula.Value;
import org.fincase.text.Message;
import org.fincase.text.Unit;

/** The rules by which a draw is made again. */
final class Flaws {
    /** Two answers can each be off by their tolerance, in opposite directions. */
    private static final int NUDGE = 2;

    /** A working is not asked for, so only the usual share of its size counts. */
    private static final Tolerance OF_WORKING = Tolerance.usual(Unit.NUMBER, 9);

    private Flaws() {}

    static List<Flaw> unmet(Exercise exercise, Scope scope) {
        List<Flaw> flaws = new ArrayList<>();
        for (int at = 0; at < exercise.requirements().size(); at++) {
            Formula condition = exercise.requirements().get(at);
            if (!condition.evaluate(scope).isTrue()) {
                Message why = Message.of("exercise.flaw.unmet", condition.source());
                flaws.add(new Flaw(Flaw.Kind.UNMET, "require[" + at + "]", why));
            }
        }
        return flaws;
    }

    /** All but unmet requirements. A broken value comes alone, since those after it mostly follow from it. */
    static List<Flaw> of(Variant variant) {
        Optional<Flaw> broken = broken(variant);
        if (broken.isPresent()) {
            return List.of(broken.get());
        }
        List<Flaw> flaws = new ArrayList<>();
        List<Step> steps = variant.exercise().steps();
        for (int at = 0; at < steps.size(); at++) {
            if (steps.get(at) instanceof Step.Numeric step) {
                for (int which = 0; which < step.mistakes().size(); which++) {
                    Mistake mistake = step.mistakes().get(which);
                    if (passesForKey(variant, step, variant.evaluate(mistake.formula(), Map.of()))) {
                        String field = "steps[" + at + "].mistakes[" + which + "].formula";
                        flaws.add(new Flaw(
                                Flaw.Kind.INDISTINCT, field, Message.of("exercise.flaw.indistinct", mistake.id())));
                    }
                }
            } else if (steps.get(at) instanceof Step.Choice step) {
                String field = keyField(at, step);
                tippedBy(variant, step)
                        .ifPresent(name ->
                                flaws.add(new Flaw(Flaw.Kind.CLOSE, field, Message.of("exercise.flaw.close", name))));
            }
        }
        return flaws;
    }

    /** Whether each cell of the answer, exact or rounded as asked, is within the step's tolerance. */
    static boolean matches(Tolerance tolerance, Value key, Value answer) {
        List<Value> keys = key.cells();
        List<Value> cells = answer.cells();
        if (keys.size() != cells.size()) {
            return false;
        }
        for (int at = 0; at < keys.size(); at++) {
            double wanted = Values.number(keys.get(at));
            double given = Values.number(cells.get(at));
            boolean near = Math.abs(given - wanted) <= tolerance.width(wanted) + Math.pow(10, -tolerance.decimals());
            if (!near || !(tolerance.accepts(wanted, given) || tolerance.accepts(wanted, tolerance.round(given)))) {
                return false;
            }
        }
        return true;
    }

    static String keyField(int at, Step step) {
        boolean byOptions = step instanceof Step.Choice choice && choice.formula() == null;
        return "steps[" + at + "]." + (byOptions ? "options" : "formula");
    }

    private static boolean passesForKey(Variant variant, Step.Numeric step, Value answer) {
        return matches(step.tolerance(), variant.key(step), answer)
                || step.accept().stream()
                        .anyMatch(method -> matches(step.tolerance(), variant.evaluate(method, Map.of()), answer));
    }

    private static Optional<Flaw> broken(Variant variant) {
        Exercise exercise = variant.exercise();
        for (int at = 0; at < exercise.exhibits().size(); at++) {
            Exhibit exhibit = exercise.exhibits().get(at);
            if (exhibit.window() != null && Rows.of(exhibit, variant).end() == 0) {
                Message why = Message.of("exercise.value.window", exhibit.rowCount());
                return Optional.of(new Flaw(Flaw.Kind.BROKEN, "exhibits[" + at + "].rows", why));
            }
        }
        for (Given given : exercise.givens()) {
            Optional<Message> error = variant.value(given.name()).fault().map(Value.Fault::why);
            if (error.isPresent()) {
                return Optional.of(new Flaw(Flaw.Kind.BROKEN, "given." + given.name() + ".formula", error.get()));
            }
        }
        for (int at = 0; at < exercise.steps().size(); at++) {
            Step step = exercise.steps().get(at);
            Value key = variant.key(step);
            Optional<Message> error = step instanceof Step.Numeric
                    ? Values.notNumbers(key)
                    : key.fault().map(Value.Fault::why);
            if (error.isPresent()) {
                return Optional.of(new Flaw(Flaw.Kind.BROKEN, keyField(at, step), error.get()));
            }
        }
        return Optional.empty();
    }

    /** The name whose rounding alone could change the right option. */
    private static Optional<String> tippedBy(Variant variant, Step.Choice choice) {
        Exercise exercise = variant.exercise();
        List<Formula> formulas = choice.keyFormulas();
        if (formulas.isEmpty()) {
            return Optional.empty();
        }
        for (Step used : exercise.stepsNamedBy(formulas)) {
            if (used instanceof Step.Numeric step && tips(variant, choice, step.id(), step.tolerance())) {
                return Optional.of(step.id());
            }
        }
        var named = Exercise.names(formulas);
        return exercise.workings().stream()
                .map(Working::name)
                .filter(name -> named.contains(name) && !isCount(variant.value(name)))
                .filter(name -> tips(variant, choice, name, OF_WORKING))
                .findFirst();
    }

    /** Places and counts are whole, and nobody rounds them. */
    private static boolean isCount(Value value) {
        return value.cells().stream().allMatch(cell -> !(cell instanceof Value.Num number) || number.value() % 1 == 0);
    }

    private static boolean tips(Variant variant, Step.Choice choice, String name, Tolerance tolerance) {
        List<Value> cells = variant.value(name).cells();
        for (int at = 0; at < cells.size(); at++) {
            if (cells.get(at) instanceof Value.Num number) {
                for (int nudge : new int[] {-NUDGE, NUDGE}) {
                    List<Value> nudged = new ArrayList<>(cells);
                    nudged.set(at, Value.of(number.value() + nudge * tolerance.width(number.value())));
                    Value key = variant.key(choice, Map.of(name, Values.named(Value.row(nudged))));
                    if (!key.equals(variant.key(choice))) {
                        return true;
                    }
                }
            }
        }
        return false;
    }
}
