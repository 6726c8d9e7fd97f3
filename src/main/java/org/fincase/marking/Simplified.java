package org.fincase.marking;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.fincase.exercise.Variant;
import org.fincase.formula.ExcelPrinter;
import org.fincase.formula.Formula;
import org.fincase.formula.Node;
import org.fincase.formula.Node.Call;
import org.fincase.formula.Value;
import org.fincase.text.Lang;

/** Rewrites an author's formula as a teacher would put it on the board, without the machinery that makes it vary. */
final class Simplified {
    /** The ends of the names that {@link #byPeriod} makes up. No column can have them, since it has one dot only. */
    static final String THIS_PERIOD = "._.t";

    static final String LAST_PERIOD = "._.before";

    private Simplified() {}

    /** Each IF that only tests the givens becomes the branch that this variant takes. */
    static Formula branchesTaken(Formula formula, Variant variant) {
        return rewritten(formula, node -> {
            if (node instanceof Call call
                    && call.function().equals("IF")
                    && call.arguments().size() == 3) {
                Node condition = call.arguments().get(0);
                Value holds = condition.evaluate(variant.shown());
                Node branch = call.arguments().get(holds.isTrue() ? 1 : 2);
                return holds instanceof Value.Bool && !(branch instanceof Node.Omitted) ? branch : node;
            }
            return node;
        });
    }

    /** Each search of a table becomes the figure that it finds. */
    static Formula lookedUp(Formula formula, Variant variant) {
        return rewritten(formula, node -> {
            boolean searches =
                    node instanceof Call call && List.of("XLOOKUP", "MATCH").contains(call.function());
            return searches && node.evaluate(variant) instanceof Value.Num found ? Node.number(found.value()) : node;
        });
    }

    /** Where a list is set against itself a period earlier, each side becomes a name of its own. */
    static Formula byPeriod(Formula formula) {
        Formula named = rewritten(formula, node -> period(node).orElse(node));
        boolean both = named.names().stream().anyMatch(name -> name.endsWith(THIS_PERIOD))
                && named.names().stream().anyMatch(name -> name.endsWith(LAST_PERIOD));
        return both ? named : formula;
    }

    static Formula formulaOf(Node tree) {
        return Formula.parse(ExcelPrinter.of(Lang.EN).write(tree));
    }

    private static Optional<Node> period(Node node) {
        if (node instanceof Call call
                && call.function().equals("DROP")
                && call.arguments().size() == 2
                && call.arguments().get(0) instanceof Node.Name list) {
            double count = call.arguments().get(1).evaluate(name -> null).numbers()[0];
            if (Math.abs(count) == 1) {
                return Optional.of(new Node.Name(list.name() + (count > 0 ? THIS_PERIOD : LAST_PERIOD)));
            }
        }
        return Optional.empty();
    }

    private static Formula rewritten(Formula formula, UnaryOperator<Node> change) {
        Node tree = rewritten(formula.tree(), change);
        return tree.equals(formula.tree()) ? formula : formulaOf(tree);
    }

    private static Node rewritten(Node node, UnaryOperator<Node> change) {
        return change.apply(node.map(child -> rewritten(child, change)));
    }
}
