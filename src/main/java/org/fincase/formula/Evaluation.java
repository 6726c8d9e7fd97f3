package org.fincase.formula;

import java.util.List;
import org.fincase.formula.Value.Array;
import org.fincase.formula.Value.Fault;

/** One evaluation of a tree, which keeps count of the work done. */
final class Evaluation {
    private static final Value ZERO = Value.of(0);
    private static final Value HUNDRED = Value.of(100);
    private static final int JOIN_COST = 20;
    private static final int BORROWED_COST = 50;

    private final Scope scope;
    private long work;

    Evaluation(Scope scope) {
        this.scope = scope;
    }

    /** A formula that passes a limit fails whole, so that IFERROR cannot hide it. */
    Value result(Node tree) {
        try {
            return value(tree);
        } catch (Failure pastLimit) {
            return pastLimit.fault();
        } finally {
            if (scope instanceof Host host) {
                host.charge(work);
            }
        }
    }

    private Value value(Node node) {
        if (node instanceof Node.Name name) {
            Value found = scope.find(name.name());
            return found == null ? unknown(name.name()) : found;
        } else if (node instanceof Node.Literal literal) {
            return literal.value();
        } else if (node instanceof Node.Binary binary) {
            return combine(binary.operator(), value(binary.left()), value(binary.right()));
        } else if (node instanceof Node.Call call) {
            return scope instanceof Host host && Functions.find(call.function()).isEmpty()
                    ? borrow(host, call)
                    : call(call);
        } else if (node instanceof Node.Negation negation) {
            return combine(Operator.SUBTRACT, ZERO, value(negation.operand()));
        } else if (node instanceof Node.Percent percent) {
            return combine(Operator.DIVIDE, value(percent.operand()), HUNDRED);
        }
        return ZERO;
    }

    private Value combine(Operator operator, Value left, Value right) {
        if (!(left instanceof Array) && !(right instanceof Array)) {
            return operator.apply(left, right);
        } else if (left instanceof Fault || right instanceof Fault) {
            return left instanceof Fault ? left : right;
        }
        Shape shape = Shape.of(left).with(right);
        spend(shape.size() * (operator == Operator.JOIN ? JOIN_COST : 1L));
        return shape.fill(
                (row, column) -> operator.apply(Shape.cell(left, row, column), Shape.cell(right, row, column)));
    }

    private Value call(Node.Call call) {
        Definition function = Functions.get(call.function());
        List<Node> nodes = call.arguments();
        Value[] values = new Value[nodes.size()];
        Shape lifted = null;
        long listed = 1;
        for (int i = 0; i < values.length; i++) {
            values[i] = value(nodes.get(i));
            if (function.branches() && i == 0 && !(values[0] instanceof Array)) {
                return branch(call, values[0]);
            } else if (function.takesList(i)) {
                listed += Shape.of(values[i]).size();
            } else if (values[i] instanceof Array) {
                lifted = lifted == null ? Shape.of(values[i]) : lifted.with(values[i]);
            }
        }
        spend((listed * function.cost() + values.length) * (lifted == null ? 1 : lifted.size()));
        if (lifted == null) {
            Value result = function.apply(nodes, values);
            spend(result instanceof Array array ? array.cells().size() : 0);
            return result;
        }
        return lifted.fill((row, column) -> {
            Value[] single = values.clone();
            for (int i = 0; i < single.length; i++) {
                single[i] = function.takesList(i) ? values[i] : Shape.cell(values[i], row, column);
            }
            Value result = function.apply(nodes, single);
            spend(Shape.of(result).size());
            return result instanceof Array ? result.cells().get(0) : result;
        });
    }

    private Value borrow(Host host, Node.Call call) {
        List<Value> arguments = call.arguments().stream().map(this::value).toList();
        arguments.forEach(argument -> spend(Shape.of(argument).size() * (long) BORROWED_COST));
        return host.call(call.function(), arguments);
    }

    /** With one condition, IF and CHOOSE give the chosen argument whole, and work out no other. */
    private Value branch(Node.Call call, Value selector) {
        int chosen;
        try {
            chosen = LogicFunctions.chosen(
                    call.function(), selector, call.arguments().size());
        } catch (Failure failure) {
            return failure.fault();
        }
        return chosen < call.arguments().size() ? value(call.arguments().get(chosen)) : new Value.Bool(false);
    }

    private void spend(long cells) {
        work += cells;
        if (work > Limits.WORK) {
            throw new Failure(Faults.number("formula.limit.work"));
        }
    }

    private static Fault unknown(String name) {
        return Faults.name(Names.isCell(name) ? "formula.fault.cell" : "formula.fault.name", name);
    }
}
