package org.fincase.workbook;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.fincase.formula.Elements;
import org.fincase.formula.ExcelPrinter;
import org.fincase.formula.Functions;
import org.fincase.formula.Node;
import org.fincase.formula.Node.Binary;
import org.fincase.formula.Node.Call;
import org.fincase.formula.Node.Literal;
import org.fincase.formula.Operator;
import org.fincase.formula.Value;
import org.fincase.text.Lang;

/**
 * Turns a formula that gives one value into a cell's formula. Names become references, and every list that a function
 * takes becomes a range, so that nothing needs an array formula or a recent Excel.
 */
final class CellFormulas {
    private static final Set<String> LOOKUPS = Set.of("INDEX", "MATCH", "LOOKUP", "VLOOKUP", "HLOOKUP");
    private static final Set<String> NEEDING_SHAPE = Set.of("VLOOKUP", "HLOOKUP", "MMULT");
    private static final Set<String> NOT_PAIRING =
            Set.of("SUM", "PRODUCT", "SUMSQ", "MIN", "MAX", "AVERAGE", "COUNT", "AND", "OR", "NPV", "LOOKUP");

    private final Elements elements;
    private final Ranges ranges;
    private final String sheet;

    /** For a cell of this sheet. */
    CellFormulas(Elements elements, Ranges ranges, String sheet) {
        this.elements = elements;
        this.ranges = ranges;
        this.sheet = sheet;
    }

    String write(Node node) {
        return ExcelPrinter.of(Lang.EN).write(single(node));
    }

    private Node single(Node given) {
        Node node = elements.at(given, 0);
        if (node instanceof Node.Name name) {
            return ranges.isChoice(name.name())
                    ? ranges.chosenId(name.name(), sheet)
                    : reference(ranges.of(node), name);
        }
        return node instanceof Call call ? call(call) : node.map(this::single);
    }

    private Node call(Call call) {
        List<Node> given = call.arguments();
        return switch (call.function()) {
            case "PAYBACK" -> payback(given.get(0));
            case "XLOOKUP" -> single(olderLookup(given));
            case "ROWS", "COLUMNS" -> new Literal(elements.value(call));
            case "INDEX" ->
                given.size() == 2
                                && ranges.isLaidOut(given.get(0))
                                && given.get(1) instanceof Literal position
                                && elements.value(call).fault().isEmpty()
                        ? reference(
                                ranges.of(given.get(0))
                                        .cell((int) position.value().numbers()[0] - 1),
                                given.get(0))
                        : withRanges(call);
            default -> withRanges(call);
        };
    }

    /** Lists that a function pairs must lie the same way. */
    private Node withRanges(Call call) {
        String function = call.function();
        List<Node> given = call.arguments();
        boolean shaped = NEEDING_SHAPE.contains(function) || (function.equals("INDEX") && given.size() == 3);
        boolean down = !NOT_PAIRING.contains(function) && given.stream().anyMatch(ranges::runsDown);
        List<Node> arguments = new ArrayList<>();
        for (int at = 0; at < given.size(); at++) {
            Node argument = given.get(at);
            Value value = elements.value(argument);
            if (!Functions.takesList(function, at) || value.cells().size() == 1) {
                arguments.add(single(argument));
            } else if (argument instanceof Literal && LOOKUPS.contains(function)) {
                arguments.add(argument);
            } else if (!ranges.isLaidOut(argument)) {
                arguments.add(withRanges((Call) argument));
            } else {
                boolean lying = shaped ? value.rows() > 1 : down || ranges.runsDown(argument);
                arguments.add(reference(ranges.of(argument, lying), argument));
            }
        }
        String older = Functions.olderName(function);
        // A file marks the functions that came after Excel 2007.
        return new Call(older.contains(".") || older.equals("RRI") ? "_xlfn." + older : older, arguments);
    }

    /** A row of running totals, and a row that holds the payback under the year in which the total turns. */
    private Node payback(Node flows) {
        Node totals = Node.call("CUMSUM", flows);
        int years = elements.size(flows);
        ranges.lay(flows, "workbook.working.flows");
        ranges.lay(totals, "workbook.working.cumulative");
        List<Node> turns = new ArrayList<>(List.of(Node.number(0)));
        for (int year = 1; year < years; year++) {
            Node before = ranges.cellOf(totals, year - 1);
            Node turned = Node.call(
                    "AND",
                    negative(before),
                    new Binary(Operator.AT_LEAST, ranges.cellOf(totals, year), Node.number(0)));
            Node share = new Binary(Operator.DIVIDE, before, ranges.cellOf(flows, year));
            turns.add(Node.call(
                    "IF", turned, new Binary(Operator.SUBTRACT, Node.number(year - 1), share), Node.number(0)));
        }
        Node row = new Call("HSTACK", turns);
        ranges.lay(row, "workbook.working.payback");
        return single(
                Node.call("IF", negative(ranges.cellOf(totals, years - 1)), Node.call("NA"), Node.call("MAX", row)));
    }

    private Node olderLookup(List<Node> given) {
        Node sought = given.get(0);
        Node keys = given.get(1);
        double mode = given.size() > 4 ? elements.value(given.get(4)).numbers()[0] : 0;
        if (mode != 0) {
            Node beyond = new Binary(mode < 0 ? Operator.GREATER : Operator.LESS, keys, sought);
            Node passed = Node.call("SUM", new Node.Negation(new Node.Negation(beyond)));
            sought = Node.call(mode < 0 ? "LARGE" : "SMALL", keys, new Binary(Operator.ADD, passed, Node.number(1)));
        }
        Node found = Node.call("INDEX", given.get(2), Node.call("MATCH", sought, keys, Node.number(0)));
        return given.size() > 3 && !(given.get(3) instanceof Node.Omitted)
                ? Node.call("IFERROR", found, given.get(3))
                : found;
    }

    /** A single given gets dollar signs, so that the formula can be filled across. */
    private Node reference(Place place, Node source) {
        return new Node.Name(place.from(sheet, elements.size(source) == 1 && ranges.isGiven(source)));
    }

    private static Node negative(Node figure) {
        return new Binary(Operator.LESS, figure, Node.number(0));
    }
}
