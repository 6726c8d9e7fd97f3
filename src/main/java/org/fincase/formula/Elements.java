package org.fincase.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fincase.formula.Node.Call;
import org.fincase.formula.Value.Array;

/**
 * Takes a formula over lists apart into a formula for each cell, as a person fills a row. A cell of a named list is
 * written {@code INDEX(name, position)}. The lengths of lists are those that they have in the scope.
 */
public final class Elements {
    private static final Set<String> REARRANGING = Set.of("DROP", "TAKE", "HSTACK", "TRANSPOSE", "SEQUENCE");

    private final Scope scope;
    private final Map<Node, Value> values = new HashMap<>();

    public Elements(Scope scope) {
        this.scope = scope;
    }

    public Value value(Node node) {
        return values.computeIfAbsent(node, tree -> tree.evaluate(scope));
    }

    public int size(Node node) {
        return value(node).cells().size();
    }

    /** A formula for each cell, row by row. */
    public List<Node> all(Node node) {
        List<Node> cells = new ArrayList<>();
        for (int index = 0, size = size(node); index < size; index++) {
            cells.add(at(node, index));
        }
        return cells;
    }

    /** The formula for one cell, counted from 0. A single value is its own formula for every cell. */
    public Node at(Node node, int index) {
        Value whole = value(node);
        if (node instanceof Call call && call.function().equals("INDEX") && !(whole instanceof Array)) {
            return picked(call);
        } else if (node instanceof Call call && Functions.get(call.function()).branches()) {
            return across(call, whole, index);
        } else if (!(whole instanceof Array)) {
            return node;
        }
        int cell = Math.min(index, whole.cells().size() - 1);
        if (node instanceof Node.Literal) {
            return new Node.Literal(whole.cells().get(cell));
        } else if (node instanceof Node.Name) {
            return indexed(node, whole, cell);
        } else if (node instanceof Call call) {
            return lifted(call) ? across(call, whole, cell) : part(call, whole, cell);
        }
        return signsFolded(node.map(child -> at(child, within(whole, value(child), cell))));
    }

    /** The cells of {@code beta + {-1, 1} * margin} are {@code beta - margin} and {@code beta + margin}. */
    private Node signsFolded(Node cell) {
        if (!(cell instanceof Node.Binary binary) || !(value(binary.right()) instanceof Value.Num)) {
            return cell;
        } else if (binary.operator() == Operator.ADD && binary.right() instanceof Node.Negation negation) {
            return new Node.Binary(Operator.SUBTRACT, binary.left(), negation.operand());
        } else if (binary.operator() != Operator.MULTIPLY) {
            return cell;
        } else if (binary.left() instanceof Node.Negation negation) {
            return new Node.Negation(new Node.Binary(Operator.MULTIPLY, negation.operand(), binary.right()));
        } else if (binary.left().equals(Node.number(-1))) {
            return new Node.Negation(binary.right());
        }
        return binary.left().equals(Node.number(1)) ? binary.right() : cell;
    }

    /** Whether this only picks, joins or counts out cells, and works nothing out. */
    static boolean rearranges(Node node) {
        return node instanceof Call call && REARRANGING.contains(call.function());
    }

    private boolean lifted(Call call) {
        for (int i = 0; i < call.arguments().size(); i++) {
            if (!Functions.takesList(call.function(), i)
                    && value(call.arguments().get(i)) instanceof Array) {
                return true;
            }
        }
        return false;
    }

    private Node across(Call call, Value whole, int cell) {
        List<Node> arguments = new ArrayList<>(call.arguments());
        for (int i = 0; i < arguments.size(); i++) {
            if (!Functions.takesList(call.function(), i)) {
                arguments.set(i, at(arguments.get(i), within(whole, value(arguments.get(i)), cell)));
            }
        }
        Call single = new Call(call.function(), arguments);
        return call.function().equals("INDEX") ? picked(single) : single;
    }

    /** INDEX at a fixed position of a list is that cell's own formula. */
    private Node picked(Call index) {
        Node list = index.arguments().get(0);
        if (index.arguments().size() == 2
                && isList(value(list))
                && !(list instanceof Node.Name)
                && index.arguments().get(1).evaluate(Scope.EMPTY) instanceof Value.Num position
                && position.value() >= 1
                && position.value() <= size(list)) {
            return at(list, (int) position.value() - 1);
        }
        return index;
    }

    private Node part(Call call, Value whole, int cell) {
        Node first = call.arguments().get(0);
        if (!isList(whole) || !isList(value(first))) {
            return indexed(call, whole, cell);
        }
        int cut = size(first) - whole.cells().size();
        return switch (call.function()) {
            case "TAKE" -> at(first, fromEnd(call) ? cut + cell : cell);
            case "DROP" -> at(first, fromEnd(call) ? cell : cut + cell);
            case "TRANSPOSE" -> at(first, cell);
            case "HSTACK" -> stacked(call, cell);
            case "SEQUENCE" -> counted(call, whole, cell);
            case "CUMSUM" ->
                cell == 0 ? at(first, 0) : Node.call("SUM", Node.call("TAKE", first, Node.number(cell + 1)));
            default -> indexed(call, whole, cell);
        };
    }

    private boolean fromEnd(Call cut) {
        boolean second =
                cut.arguments().size() == 3 && value(cut.arguments().get(0)).rows() == 1;
        return value(cut.arguments().get(second ? 2 : 1)).numbers()[0] < 0;
    }

    private Node stacked(Call stack, int cell) {
        int part = 0;
        int left = cell;
        while (left >= size(stack.arguments().get(part))) {
            left -= size(stack.arguments().get(part++));
        }
        return at(stack.arguments().get(part), left);
    }

    private Node counted(Call sequence, Value whole, int cell) {
        Node start = argument(sequence, 2);
        Node step = argument(sequence, 3);
        if (start.evaluate(Scope.EMPTY) instanceof Value.Num && step.evaluate(Scope.EMPTY) instanceof Value.Num) {
            return new Node.Literal(whole.cells().get(cell));
        }
        return new Node.Binary(Operator.ADD, start, new Node.Binary(Operator.MULTIPLY, Node.number(cell), step));
    }

    private static Node argument(Call sequence, int position) {
        List<Node> given = sequence.arguments();
        return position < given.size() && !(given.get(position) instanceof Node.Omitted)
                ? given.get(position)
                : Node.number(1);
    }

    private static Node indexed(Node array, Value whole, int cell) {
        int row = cell / whole.columns();
        return isList(whole)
                ? Node.call("INDEX", array, Node.number(cell + 1))
                : Node.call("INDEX", array, Node.number(row + 1), Node.number(cell % whole.columns() + 1));
    }

    /** The cell of an operand that goes into this cell of the result. */
    private static int within(Value whole, Value operand, int cell) {
        if (!(whole instanceof Array)) {
            return cell;
        }
        int row = operand.rows() == 1 ? 0 : cell / whole.columns();
        return row * operand.columns() + (operand.columns() == 1 ? 0 : cell % whole.columns());
    }

    private static boolean isList(Value value) {
        return value.rows() == 1 || value.columns() == 1;
    }
}
