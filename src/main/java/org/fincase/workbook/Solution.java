package org.fincase.workbook;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.fincase.exercise.Given;
import org.fincase.exercise.Step;
import org.fincase.exercise.Variant;
import org.fincase.formula.Formula;
import org.fincase.formula.Node;
import org.fincase.formula.Node.Literal;
import org.fincase.formula.Operator;
import org.fincase.formula.Value;
import org.fincase.workbook.Styles.Look;

/** Fills a workbook's answer cells with live formulas. */
final class Solution {
    private final Draft draft;
    private final Variant variant;
    private final Ranges ranges;

    private Solution(Draft draft) {
        this.draft = draft;
        this.variant = draft.variant();
        this.ranges = new Ranges(draft);
    }

    static void write(Draft draft) {
        Solution solution = new Solution(draft);
        draft.variant().exercise().givens().forEach(solution::given);
        draft.variant().exercise().steps().forEach(solution::step);
    }

    private void given(Given given) {
        if (given instanceof Given.Derived derived && !given.hidden()) {
            Place place = place(given.name());
            draft.style(place, Look.FIGURE, Styles.format(given.display(), variant.value(given.name())));
            ranges.fill(
                    place,
                    ranges.elements().all(derived.formula().tree()),
                    draft.plain(given.display().label()));
        }
    }

    private void step(Step step) {
        List<Node> cells = new ArrayList<>();
        if (step instanceof Step.Numeric numeric) {
            cells.addAll(ranges.elements().all(numeric.formula().tree()));
        } else if (step instanceof Step.Choice choice && choice.several()) {
            Node yes = word(draft.say("workbook.yes"));
            variant.options(choice).forEach(option -> cells.add(ifRight(option, yes, word(draft.say("workbook.no")))));
        } else if (step instanceof Step.Choice choice) {
            cells.add(letter(choice));
        } else if (step instanceof Step.Sort sort) {
            List<String> groups = sort.groups().stream().map(Step.Group::id).toList();
            variant.items(sort).forEach(item -> cells.add(word(CellNames.letter(groups.indexOf(item.group())))));
        }
        ranges.fill(place(step.id()), cells, draft.plain(step.title()));
    }

    private Node letter(Step.Choice choice) {
        List<Step.Option> options = variant.options(choice);
        Formula formula = choice.formula();
        if (formula != null) {
            return lettered(
                    formula.tree(), options.stream().map(Step.Option::id).toList());
        }
        Node otherwise = word("");
        for (int index = options.size() - 1; index >= 0; index--) {
            otherwise = ifRight(options.get(index), word(CellNames.letter(index)), otherwise);
        }
        return otherwise;
    }

    /** Puts letters in place of ids where the formula spells them out, and looks the letter up where it does not. */
    private Node lettered(Node id, List<String> ids) {
        if (id instanceof Literal literal && literal.value() instanceof Value.Str text && ids.contains(text.value())) {
            return word(CellNames.letter(ids.indexOf(text.value())));
        }
        if (id instanceof Node.Call call && List.of("IF", "CHOOSE").contains(call.function())) {
            List<Node> arguments = new ArrayList<>(call.arguments());
            arguments.subList(1, arguments.size()).replaceAll(branch -> lettered(branch, ids));
            return new Node.Call(call.function(), arguments);
        }
        Node position = Node.call(
                "MATCH", new Node.Binary(Operator.JOIN, id, word("")), Ranges.words(ids.stream()), Node.number(0));
        return Node.call("INDEX", Ranges.words(IntStream.range(0, ids.size()).mapToObj(CellNames::letter)), position);
    }

    private Node ifRight(Step.Option option, Node then, Node otherwise) {
        Formula condition = option.condition();
        if (condition == null) {
            return option.alwaysRight() ? then : otherwise;
        }
        Node holds =
                ranges.elements().size(condition.tree()) > 1 ? Node.call("AND", condition.tree()) : condition.tree();
        return Node.call("IF", holds, then, otherwise);
    }

    private Place place(String name) {
        return Objects.requireNonNull(draft.placeOf(name));
    }

    private static Node word(String text) {
        return new Literal(new Value.Str(text));
    }
}
