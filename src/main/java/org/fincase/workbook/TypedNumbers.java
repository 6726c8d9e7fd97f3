package org.fincase.workbook;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fincase.formula.Node;
import org.fincase.formula.Scope;

/** Looks behind an answer for the place where a given was typed in, where it should have been referred to. */
final class TypedNumbers {
    /** The cell, and the given's value that it repeats. */
    record Found(Place cell, double given) {}

    private record Typed(Place cell, double number) {}

    private TypedNumbers() {}

    /** A rate may also have been typed as 1 + r or 1 − r. */
    static Optional<Found> find(Recalculation behind, double[] givens) {
        List<Typed> typed = new ArrayList<>();
        behind.formulas().forEach((cell, formula) -> collect(formula.tree(), cell, typed));
        List.copyOf(behind.constants())
                .forEach(cell -> behind.value(cell).ifPresent(value -> typed.add(new Typed(cell, value.numbers()[0]))));
        for (Typed one : typed) {
            double number = Math.abs(one.number());
            for (double given : givens) {
                boolean rate = Math.abs(given) < 1
                        && (ModelCheck.same(number, 1 + given) || ModelCheck.same(number, 1 - given));
                if (given != 0 && (rate || ModelCheck.same(number, Math.abs(given)))) {
                    return Optional.of(new Found(one.cell(), given));
                }
            }
        }
        return Optional.empty();
    }

    private static void collect(Node node, Place cell, List<Typed> typed) {
        if (node instanceof Node.Literal
                || (node instanceof Node.Percent percent && percent.operand() instanceof Node.Literal)) {
            for (double number : node.evaluate(Scope.EMPTY).numbers()) {
                typed.add(new Typed(cell, number));
            }
        } else {
            node.children().forEach(child -> collect(child, cell, typed));
        }
    }
}
