package org.fincase.workbook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.fincase.exercise.Exercise;
import org.fincase.exercise.Exhibit;
import org.fincase.exercise.Given;
import org.fincase.exercise.Step;
import org.fincase.exercise.Variant;
import org.fincase.formula.Formula;
import org.fincase.formula.Node;
import org.fincase.formula.Operator;
import org.fincase.formula.Scope;
import org.fincase.formula.Value;
import org.fincase.text.Phrase;
import org.fincase.text.Unit;

/**
 * One given, or one exhibit's figures, moved a little. Whatever picks a row, counts years or sets a window is never
 * moved: a student rightly does that by eye.
 *
 * @param given its name, or empty for an exhibit
 * @param after every value of the exercise once the change is made
 */
record Change(String given, Phrase label, Scope after) {
    private static final double[] MOVES = {0.08, -0.08, 0.02, -0.02};
    private static final Set<Unit> COUNTING = Set.of(Unit.YEAR, Unit.YEARS, Unit.DAYS);

    /** For each function, the arguments that choose cells and are no part of the arithmetic. */
    private static final Map<String, Set<Integer>> SELECTING = Map.ofEntries(
            Map.entry("INDEX", Set.of(1, 2)),
            Map.entry("DROP", Set.of(1, 2)),
            Map.entry("TAKE", Set.of(1, 2)),
            Map.entry("SEQUENCE", Set.of(0, 1)),
            Map.entry("CHOOSE", Set.of(0)),
            Map.entry("MATCH", Set.of(0, 1)),
            Map.entry("LOOKUP", Set.of(0, 1)),
            Map.entry("XLOOKUP", Set.of(0, 1)),
            Map.entry("VLOOKUP", Set.of(0, 2)),
            Map.entry("HLOOKUP", Set.of(0, 2)),
            Map.entry("SUMIF", Set.of(0, 1)),
            Map.entry("AVERAGEIF", Set.of(0, 1)),
            Map.entry("LARGE", Set.of(1)),
            Map.entry("SMALL", Set.of(1)));

    static List<Change> all(Variant variant) {
        Exercise exercise = variant.exercise();
        Set<String> fixed = selectors(exercise);
        List<Change> changes = new ArrayList<>();
        for (Given given : exercise.givens()) {
            boolean follows = given instanceof Given.Derived derived
                    && derived.formula().names().stream()
                            .anyMatch(name -> exercise.isShown(name) && !fixed.contains(name));
            if (!given.hidden()
                    && !follows
                    && given.display().words().isEmpty()
                    && movable(variant, given.name(), fixed)) {
                moved(variant, List.of(given.name()))
                        .ifPresent(after ->
                                changes.add(new Change(given.name(), ModelCheck.label(variant, given.name()), after)));
            }
        }
        for (Exhibit exhibit : exercise.exhibits()) {
            List<String> columns = exhibit.columns().stream()
                    .map(Exhibit.Column::name)
                    .filter(name -> movable(variant, name, fixed))
                    .toList();
            Phrase title = lang -> PlainText.of(variant.fill(exhibit.title()).in(lang));
            moved(variant, columns).ifPresent(after -> changes.add(new Change("", title, after)));
        }
        return changes;
    }

    private static boolean movable(Variant variant, String name, Set<String> fixed) {
        return !fixed.contains(name)
                && !COUNTING.contains(
                        variant.exercise().display(name).orElseThrow().unit())
                && variant.value(name).cells().stream().allMatch(Value.Num.class::isInstance);
    }

    /** The first move that leaves every key a number. */
    private static Optional<Scope> moved(Variant variant, List<String> names) {
        for (double move : MOVES) {
            Map<String, Value> values = new HashMap<>();
            names.forEach(name -> values.put(name, moved(variant.value(name), move, values.size())));
            Scope after = variant.with(values);
            if (variant.exercise().steps().stream()
                    .filter(Step.Numeric.class::isInstance)
                    .allMatch(step -> isSound(after, variant, step))) {
                return Optional.of(after);
            }
        }
        return Optional.empty();
    }

    /** The cells of a list move by different shares, or their ratios would stay the same. */
    private static Value moved(Value value, double move, int column) {
        double[] numbers = value.numbers();
        for (int index = 0; index < numbers.length; index++) {
            numbers[index] *= 1 + move * (1 - (index * 0.618 + column * 0.414) % 1);
        }
        return value instanceof Value.Array ? Value.row(numbers) : Value.of(numbers[0]);
    }

    private static boolean isSound(Scope after, Variant variant, Step step) {
        Value key = after.find(step.id());
        return key != null
                && key.fault().isEmpty()
                && key.cells().size() == variant.key(step).cells().size();
    }

    private static Set<String> selectors(Exercise exercise) {
        Map<String, Formula> derived = new HashMap<>();
        exercise.workings().forEach(working -> derived.put(working.name(), working.formula()));
        exercise.givens().stream()
                .filter(Given.Derived.class::isInstance)
                .forEach(given -> derived.put(given.name(), ((Given.Derived) given).formula()));
        Set<String> names = new HashSet<>();
        Stream.concat(
                        derived.values().stream(),
                        exercise.steps().stream()
                                .filter(Step.Numeric.class::isInstance)
                                .flatMap(step -> step.keyFormulas().stream()))
                .forEach(formula -> collect(formula.tree(), false, derived, names));
        exercise.exhibits().stream()
                .flatMap(exhibit -> Stream.ofNullable(exhibit.window()))
                .flatMap(window -> Stream.of(window.from(), window.to()))
                .forEach(formula -> collect(formula.tree(), true, derived, names));
        return names;
    }

    private static void collect(Node node, boolean selecting, Map<String, Formula> derived, Set<String> names) {
        if (selecting && node instanceof Node.Name name && names.add(name.name()) && derived.containsKey(name.name())) {
            collect(derived.get(name.name()).tree(), true, derived, names);
        }
        boolean matching = node instanceof Node.Binary binary
                && (binary.operator() == Operator.EQUAL || binary.operator() == Operator.UNEQUAL);
        Set<Integer> positions =
                node instanceof Node.Call call ? SELECTING.getOrDefault(call.function(), Set.of()) : Set.of();
        boolean counting = node instanceof Node.Call call
                && List.of("COUNT", "ROWS", "COLUMNS").contains(call.function());
        List<Node> children = node.children();
        for (int at = 0; at < children.size(); at++) {
            collect(children.get(at), !counting && (selecting || matching || positions.contains(at)), derived, names);
        }
    }
}
