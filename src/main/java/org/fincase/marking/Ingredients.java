package org.fincase.marking;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.fincase.exercise.Exercise;
import org.fincase.exercise.Step;
import org.fincase.exercise.Working;
import org.fincase.formula.Formula;
import org.fincase.formula.Node;

/**
 * What a step's solution shows beside its own key.
 *
 * @param inputs the names of givens, columns and earlier steps, and of workings that are only looked up
 * @param workings those that take a calculation, each after the ones it uses
 */
record Ingredients(List<String> inputs, List<Working> workings) {
    /** {@code asShown} gives each formula in the form that the solution prints. */
    static Ingredients of(Exercise exercise, Step step, UnaryOperator<Formula> asShown) {
        Ingredients found = new Ingredients(new ArrayList<>(), new ArrayList<>());
        Set<String> seen = new HashSet<>();
        step.keyFormulas().forEach(formula -> found.gather(exercise, formula, asShown, seen));
        return found;
    }

    /** Whether it only picks out or counts values, so that there is no arithmetic to show. */
    static boolean isLookup(Node node) {
        if (!(node instanceof Node.Call call)) {
            return node instanceof Node.Name;
        }
        return switch (call.function()) {
            case "XLOOKUP" -> isLookup(call.arguments().get(2));
            case "INDEX", "TAKE", "DROP", "ABS", "COUNT" ->
                isLookup(call.arguments().get(0));
            case "HSTACK" -> call.arguments().stream().allMatch(Ingredients::isLookup);
            default -> false;
        };
    }

    private void gather(Exercise exercise, Formula formula, UnaryOperator<Formula> asShown, Set<String> seen) {
        for (String name : asShown.apply(formula).names()) {
            if (!seen.add(name)) {
                continue;
            }
            Optional<Working> calculated = exercise.workings().stream()
                    .filter(working -> working.name().equals(name)
                            && !isLookup(asShown.apply(working.formula()).tree()))
                    .findFirst();
            if (calculated.isPresent()) {
                gather(exercise, calculated.get().formula(), asShown, seen);
                workings.add(calculated.get());
            } else {
                inputs.add(name);
            }
        }
    }
}
