package org.fincase.workbook;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fincase.exercise.Display;
import org.fincase.exercise.Exercise;
import org.fincase.exercise.Given;
import org.fincase.exercise.Step;
import org.fincase.exercise.Working;
import org.fincase.formula.Elements;
import org.fincase.formula.Formula;
import org.fincase.formula.Node;
import org.fincase.formula.Node.Call;
import org.fincase.formula.Node.Literal;
import org.fincase.formula.Value;
import org.fincase.text.Unit;
import org.fincase.workbook.Styles.Look;

/** Finds the cells that hold a name or a list, and lays out a row or a column of workings where there are none yet. */
final class Ranges {
    private static final int LONGEST_ROW = 16;
    private static final Set<String> CUTS = Set.of("DROP", "TAKE");

    private record Lying(Node list, boolean down) {}

    private final Draft draft;
    private final Exercise exercise;
    private final WorkingSheets sheets;
    private final Elements elements;
    private final Map<Lying, Place> laid = new HashMap<>();

    /** The lists that were laid out, under names that no author can use. */
    private final Map<Node, String> aliases = new HashMap<>();

    private final Map<String, Value> aliased = new HashMap<>();
    private String purpose = "";

    Ranges(Draft draft) {
        this.draft = draft;
        this.exercise = draft.variant().exercise();
        this.sheets = new WorkingSheets(draft);
        this.elements = new Elements(name ->
                aliased.containsKey(name) ? aliased.get(name) : draft.variant().find(name));
    }

    Elements elements() {
        return elements;
    }

    /** Writes each cell's formula. Workings that it needs are labelled as being for this purpose. */
    void fill(Place place, List<Node> cells, String label) {
        String outer = purpose;
        purpose = label;
        CellFormulas formulas = new CellFormulas(elements, this, place.sheet());
        for (int index = 0; index < cells.size(); index++) {
            if (cells.get(index) instanceof Literal constant) {
                draft.put(place.cell(index), constant.value());
            } else {
                String formula = formulas.write(cells.get(index));
                draft.cell(place.cell(index)).setBlank();
                draft.cell(place.cell(index)).setCellFormula(formula);
            }
        }
        purpose = outer;
    }

    Place of(Node list) {
        return of(list, runsDown(list));
    }

    Place of(Node list, boolean down) {
        if (list instanceof Node.Name name) {
            Place place = named(name.name());
            if (place.size() == 1 || place.isColumn() == down) {
                return place;
            }
        } else if (list instanceof Call cut
                && CUTS.contains(cut.function())
                && isList(cut.arguments().get(0))) {
            return of(cut.arguments().get(0), down).part(start(cut), elements.size(cut));
        }
        Place place = laid.get(new Lying(list, down));
        return place == null ? lay(list, down, purpose + ": " + described(list)) : place;
    }

    /** Lays a list out under a label of its own, unless it has cells already. */
    void lay(Node list, String labelKey) {
        if (!(list instanceof Node.Name) && !laid.containsKey(new Lying(list, runsDown(list)))) {
            lay(list, runsDown(list), purpose + ": " + draft.say(labelKey));
        }
    }

    /** A reference to one cell of a list, in place of that cell's own formula. */
    Node cellOf(Node list, int index) {
        Place place = of(list);
        String alias = aliases.computeIfAbsent(list, unnamed -> "#" + aliases.size());
        aliased.put(alias, elements.value(list));
        draft.remember(alias, place);
        return Node.call("INDEX", new Node.Name(alias), Node.number(index + 1));
    }

    /** Long lists, and those made from an exhibit's columns, run down the sheet. */
    boolean runsDown(Node list) {
        if (elements.size(list) == 1) {
            return false;
        }
        Place place = list instanceof Node.Name name ? draft.placeOf(name.name()) : null;
        if (place != null) {
            return place.isColumn();
        }
        return elements.size(list) > LONGEST_ROW || list.children().stream().anyMatch(this::runsDown);
    }

    /** False for the few functions, such as LINEST, whose cells have no formulas of their own. */
    boolean isLaidOut(Node list) {
        return !(list instanceof Call call)
                || !elements.at(call, 0).children().stream().findFirst().equals(Optional.of(list));
    }

    boolean isGiven(Node node) {
        return exercise.givens().stream().anyMatch(given -> node.equals(new Node.Name(given.name())));
    }

    boolean isChoice(String name) {
        return exercise.findStep(name)
                .filter(step -> step instanceof Step.Choice one && !one.several())
                .isPresent();
    }

    /** A choice's cell holds a letter, while formulas know the option by its id. */
    Node chosenId(String name, String sheet) {
        List<Step.Option> options = draft.variant().options((Step.Choice) exercise.step(name));
        Node letters = words(IntStream.range(0, options.size()).mapToObj(CellNames::letter));
        Node cell = new Node.Name(named(name).from(sheet, false));
        return Node.call(
                "INDEX",
                words(options.stream().map(Step.Option::id)),
                Node.call("MATCH", cell, letters, Node.number(0)));
    }

    static Node words(Stream<String> words) {
        return new Literal(Value.row(words.map(Value.Str::new).toList()));
    }

    /** Workings and hidden givens get their cells when they are first used. */
    private Place named(String name) {
        Place place = draft.placeOf(name);
        if (place == null) {
            Node tree = formulaOf(name)
                    .map(Formula::tree)
                    .orElse(new Literal(draft.variant().value(name)));
            Display display = exercise.display(name).orElseThrow();
            String label = draft.plain(display.label());
            place = block(tree, runsDown(tree), draft.labelWithUnit(display));
            if (tree instanceof Literal) {
                draft.style(place, Look.INPUT, Styles.format(display, elements.value(tree)));
            } else {
                draft.style(place, Look.FIGURE, Styles.resultFormat(display, elements.value(tree)));
            }
            draft.remember(name, place);
            fill(place, elements.all(tree), label);
        }
        return place;
    }

    private Optional<Formula> formulaOf(String name) {
        return Stream.concat(
                        exercise.workings().stream()
                                .filter(working -> working.name().equals(name))
                                .map(Working::formula),
                        exercise.givens().stream()
                                .filter(given -> given.name().equals(name) && given instanceof Given.Derived)
                                .map(given -> ((Given.Derived) given).formula()))
                .findFirst();
    }

    private Place lay(Node list, boolean down, String label) {
        Place place = block(list, down, label);
        double largest = Arrays.stream(elements.value(list).numbers())
                .map(Math::abs)
                .max()
                .orElse(0);
        draft.style(place, Look.FIGURE, Styles.format(Unit.NUMBER, largest < 10 ? 4 : 2));
        laid.put(new Lying(list, down), place);
        fill(place, elements.all(list), purpose);
        return place;
    }

    private Place block(Node list, boolean down, String label) {
        Value value = elements.value(list);
        int size = value.cells().size();
        return isList(list)
                ? sheets.block(label, down ? size : 1, down ? 1 : size)
                : sheets.block(label, value.rows(), value.columns());
    }

    /** Where DROP or TAKE starts, found by cutting the positions themselves. */
    private int start(Call cut) {
        Value whole = elements.value(cut.arguments().get(0));
        List<Value> positions =
                IntStream.range(0, whole.cells().size()).mapToObj(Value::of).toList();
        List<Node> arguments = new ArrayList<>(cut.arguments());
        arguments.set(0, new Literal(new Value.Array(whole.rows(), whole.columns(), positions)));
        return (int) elements.value(new Call(cut.function(), arguments)).numbers()[0];
    }

    private boolean isList(Node node) {
        return elements.value(node).rows() == 1 || elements.value(node).columns() == 1;
    }

    private String described(Node list) {
        if (list instanceof Node.Name name) {
            return exercise.display(name.name())
                    .map(display -> draft.plain(display.label()))
                    .orElse("");
        }
        return draft.say("workbook.working.terms");
    }
}
