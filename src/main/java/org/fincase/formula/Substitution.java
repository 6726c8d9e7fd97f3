package org.fincase.formula;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.fincase.formula.Node.Binary;
import org.fincase.formula.Node.Call;
import org.fincase.text.Numbers;
import org.fincase.text.Quantity;
import org.jspecify.annotations.Nullable;

/** The parts of a formula that read differently once the numbers are in: names, lists, and sums written out. */
final class Substitution {
    private final Elements elements;
    private final BiFunction<String, Double, Quantity> shown;

    Substitution(Elements elements, BiFunction<String, Double, Quantity> shown) {
        this.elements = elements;
        this.shown = shown;
    }

    Node cell(Node row, int index) {
        return elements.at(row, index);
    }

    /** Null where the node is printed as it is in symbols. */
    @Nullable
    Typeset typeset(Node node, TexPrinter printer) {
        if (node instanceof Node.Name name) {
            List<Value> cells = elements.value(node).cells();
            IntFunction<Typeset> figure = index -> figure(name.name(), cells.get(index), printer);
            return elements.value(node) instanceof Value.Array
                    ? TexPrinter.list(cells.size(), figure)
                    : figure.apply(0);
        } else if (!(node instanceof Call call) || elements.value(node).fault().isPresent()) {
            return null;
        } else if (!(elements.value(node) instanceof Value.Array)) {
            return writtenOut(call, printer);
        } else if (isFlat(node) && (Elements.rearranges(node) || picksSeveral(call))) {
            return TexPrinter.list(elements.size(node), index -> printer.typeset(elements.at(node, index)));
        }
        return null;
    }

    private @Nullable Typeset writtenOut(Call call, TexPrinter printer) {
        List<Node> given = call.arguments();
        if (!given.stream().allMatch(this::isFlat)) {
            return null;
        }
        Node all = new Call("HSTACK", given);
        return switch (call.function()) {
            case "INDEX" -> picked(call, printer);
            case "SUM" -> isNumeric(all) ? sum(elements.size(all), index -> elements.at(all, index), printer) : null;
            case "SUMPRODUCT" -> sum(elements.size(given.get(0)), index -> product(given, index), printer);
            case "NPV" -> presentValues(given, printer);
            case "AVERAGE" -> isNumeric(all) ? mean(all, printer) : null;
            case "PAYBACK" -> printer.typeset(workedOut(PlainExcel.payback(elements, given.get(0))));
            default -> null;
        };
    }

    private @Nullable Typeset picked(Call index, TexPrinter printer) {
        Node list = index.arguments().get(0);
        if (list instanceof Node.Name name) {
            return figure(name.name(), elements.value(index), printer);
        }
        double position = elements.value(index.arguments().get(1)).numbers()[0];
        Node cell = index.arguments().size() == 2 && position >= 1 ? elements.at(list, (int) position - 1) : index;
        return cell.equals(index) ? null : printer.typeset(cell);
    }

    private boolean picksSeveral(Call call) {
        return call.function().equals("INDEX")
                && call.arguments().size() == 2
                && Arrays.stream(elements.value(call.arguments().get(1)).numbers())
                        .allMatch(position -> position >= 1);
    }

    private Typeset mean(Node all, TexPrinter printer) {
        int count = elements.size(all);
        return Typeset.fraction(
                sum(count, index -> elements.at(all, index), printer), printer.constant(Value.of(count)));
    }

    private @Nullable Typeset presentValues(List<Node> given, TexPrinter printer) {
        Node flows = new Call("HSTACK", given.subList(1, given.size()));
        Node growth = new Binary(Operator.ADD, Node.number(1), given.get(0));
        IntFunction<Node> term = index -> new Binary(
                Operator.DIVIDE,
                elements.at(flows, index),
                index == 0 ? growth : new Binary(Operator.POWER, growth, Node.number(index + 1)));
        return isNumeric(flows) ? sum(elements.size(flows), term, printer) : null;
    }

    private Node product(List<Node> lists, int index) {
        return lists.stream()
                .map(list -> elements.at(list, index))
                .reduce((left, right) -> new Binary(Operator.MULTIPLY, left, right))
                .orElseThrow();
    }

    /** A payback's share of a period, as two plain figures. */
    private Node workedOut(Node payback) {
        return payback.map(part -> part.map(figure -> {
            double number = elements.value(figure).numbers()[0];
            return Node.number(Numbers.round(number, Math.abs(number) < 10 ? 4 : 2));
        }));
    }

    private Typeset figure(String name, Value value, TexPrinter printer) {
        return value instanceof Value.Num number
                ? Typeset.figure(TexPrinter.number(shown.apply(name, number.value()), printer.lang()))
                : printer.constant(value);
    }

    private static Typeset sum(int size, IntFunction<Node> term, TexPrinter printer) {
        return TexPrinter.elided(size, index -> printer.typeset(term.apply(index)), "\\cdots").stream()
                .reduce(Typeset::plus)
                .orElseThrow();
    }

    private boolean isNumeric(Node list) {
        return elements.value(list).cells().stream().allMatch(Value.Num.class::isInstance);
    }

    /** Whether it and everything in it is a single value or a list, so that it can be taken apart. */
    private boolean isFlat(Node node) {
        Value value = elements.value(node);
        return (value.rows() == 1 || value.columns() == 1)
                && node.children().stream().allMatch(this::isFlat);
    }
}
