package org.fincase.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.fincase.formula.Node.Binary;
import org.fincase.formula.Node.Call;
import org.fincase.formula.Node.Literal;
import org.jspecify.annotations.Nullable;

/** Rewrites what FinCase allows and Excel does not, and replaces each name by what stands for it. */
final class PlainExcel {
    private final Elements elements;
    private final Function<String, @Nullable String> standsFor;

    PlainExcel(Scope scope, Function<String, @Nullable String> standsFor) {
        this.elements = new Elements(scope);
        this.standsFor = standsFor;
    }

    Node rewrite(Node node) {
        if (node instanceof Node.Name name) {
            String written = standsFor.apply(name.name());
            return written == null ? new Literal(elements.value(node)) : new Node.Name(written);
        } else if (node instanceof Call call) {
            boolean reshapes =
                    Elements.rearranges(call) || List.of("CUMSUM", "INDEX").contains(call.function());
            return reshapes && isConstant(call) ? new Literal(elements.value(call)) : rewriteCall(call);
        }
        return node.map(this::rewrite);
    }

    /** Whether it is made of values that are put in, other than those that a stand-in merely spells out. */
    private boolean isConstant(Node node) {
        if (node instanceof Node.Name name) {
            String written = standsFor.apply(name.name());
            return written == null
                    || Coercion.numberIn(written.replace(',', '.')).isPresent();
        }
        return node.children().stream().allMatch(this::isConstant);
    }

    private Node rewriteCall(Call call) {
        List<Node> given = call.arguments();
        return switch (call.function()) {
            case "DROP", "TAKE" ->
                given.size() == 2 && elements.value(given.get(0)).rows() == 1
                        ? Node.call(call.function(), rewrite(given.get(0)), new Node.Omitted(), rewrite(given.get(1)))
                        : call.map(this::rewrite);
            case "HSTACK" -> call.map(part -> elements.value(call).rows() == 1 ? asRow(part) : rewrite(part));
            case "CUMSUM" -> runningTotal(given.get(0));
            case "PAYBACK" -> rewrite(payback(elements, given.get(0)));
            case "COUNTIF", "SUMIF", "AVERAGEIF", "RANK", "RANK.EQ" ->
                withoutRange(call).map(this::rewrite);
            default -> call.map(this::rewrite);
        };
    }

    /** The whole periods, then the share of the next one's flow that is still owed, as it is worked by hand. */
    static Node payback(Elements elements, Node flows) {
        Value periods = elements.value(Node.call("PAYBACK", flows));
        if (!(periods instanceof Value.Num number) || number.value() == 0) {
            return new Literal(periods);
        }
        int whole = (int) Math.ceil(number.value()) - 1;
        Node owed = Node.call("ABS", Node.call("SUM", Node.call("TAKE", flows, Node.number(whole + 1))));
        Node share = new Binary(Operator.DIVIDE, owed, Node.call("INDEX", flows, Node.number(whole + 2)));
        return new Binary(Operator.ADD, Node.number(whole), share);
    }

    private Node asRow(Node part) {
        return elements.value(part).rows() > 1 ? Node.call("TRANSPOSE", rewrite(part)) : rewrite(part);
    }

    private Node runningTotal(Node list) {
        Node length = Node.number(elements.size(list));
        Node upTo = new Binary(
                Operator.AT_MOST, Node.call("SEQUENCE", length), Node.call("SEQUENCE", Node.number(1), length));
        Node totals = Node.call("MMULT", asRow(list), ones(upTo));
        return elements.value(list).rows() > 1 ? Node.call("TRANSPOSE", totals) : totals;
    }

    /** These functions take only a range of cells in Excel, never an array. */
    private Node withoutRange(Call call) {
        List<Node> given = call.arguments();
        if (call.function().startsWith("RANK")) {
            boolean rising = given.size() == 3 && elements.value(given.get(2)).isTrue();
            Node ahead = new Binary(rising ? Operator.LESS : Operator.GREATER, given.get(1), given.get(0));
            return new Binary(Operator.ADD, Node.number(1), Node.call("SUMPRODUCT", ones(ahead)));
        }
        List<Node> factors = new ArrayList<>(List.of(ones(test(given.get(0), given.get(1)))));
        Node count = new Call("SUMPRODUCT", factors);
        factors.add(given.get(given.size() == 3 ? 2 : 0));
        return switch (call.function()) {
            case "COUNTIF" -> count;
            case "SUMIF" -> new Call("SUMPRODUCT", factors);
            default -> new Binary(Operator.DIVIDE, new Call("SUMPRODUCT", factors), count);
        };
    }

    private Node test(Node list, Node written) {
        Criterion criterion = Criterion.of(elements.value(written).cells().get(0));
        boolean joined = written instanceof Binary join
                && join.operator() == Operator.JOIN
                && join.left()
                        .equals(new Literal(new Value.Str(criterion.operator().symbol())));
        Node against = joined ? written.children().get(1) : new Literal(criterion.against());
        return new Binary(criterion.operator(), list, elements.value(written) instanceof Value.Num ? written : against);
    }

    private static Node ones(Node condition) {
        return new Node.Negation(new Node.Negation(condition));
    }
}
