package org.fincase.formula;

import java.util.List;
import java.util.function.UnaryOperator;

/** A formula as a tree. Brackets leave no trace in it: a printer puts back those that are needed. */
public sealed interface Node {
    /** A number, a text, TRUE or FALSE, or an array of them. */
    record Literal(Value value) implements Node {}

    record Name(String name) implements Node {}

    record Negation(Node operand) implements Node {}

    record Percent(Node operand) implements Node {}

    record Binary(Operator operator, Node left, Node right) implements Node {}

    /** A function, named in upper case, with its arguments. */
    record Call(String function, List<Node> arguments) implements Node {
        public Call {
            arguments = List.copyOf(arguments);
        }
    }

    /** An argument left empty, as in {@code PV(r, n, , fv)}. */
    record Omitted() implements Node {}

    static Node number(double number) {
        return new Literal(Value.of(number));
    }

    static Node call(String function, Node... arguments) {
        return new Call(function, List.of(arguments));
    }

    default List<Node> children() {
        if (this instanceof Negation negation) {
            return List.of(negation.operand());
        } else if (this instanceof Percent percent) {
            return List.of(percent.operand());
        } else if (this instanceof Binary binary) {
            return List.of(binary.left(), binary.right());
        }
        return this instanceof Call call ? call.arguments() : List.of();
    }

    /** The same operation on changed children. */
    default Node map(UnaryOperator<Node> change) {
        if (this instanceof Negation negation) {
            return new Negation(change.apply(negation.operand()));
        } else if (this instanceof Percent percent) {
            return new Percent(change.apply(percent.operand()));
        } else if (this instanceof Binary binary) {
            return new Binary(binary.operator(), change.apply(binary.left()), change.apply(binary.right()));
        } else if (this instanceof Call call) {
            return new Call(
                    call.function(), call.arguments().stream().map(change).toList());
        }
        return this;
    }

    /** Never throws: whatever goes wrong is a {@link Value.Fault}. */
    default Value evaluate(Scope scope) {
        return new Evaluation(scope).result(this);
    }
}
