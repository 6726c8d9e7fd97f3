package org.fincase.exercise;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.fincase.formula.Formula;
import org.fincase.formula.Scope;
import org.fincase.formula.Value;
import org.jspecify.annotations.Nullable;

/** Every name of an exercise, ordered so that each comes after those it uses. */
final class Graph {
    /**
     * @param shown whether students see it
     * @param step the step that it is, if it is one
     */
    record Node(
            String name,
            Collection<String> uses,
            BiFunction<Scope, Draw, Value> rule,
            @Nullable Display display,
            boolean shown,
            @Nullable Step step) {}

    private final List<Node> nodes = new ArrayList<>();
    private final Map<String, Integer> places = new HashMap<>();
    private final List<BitSet> direct = new ArrayList<>();
    private final List<BitSet> upstream = new ArrayList<>();
    private final List<List<String>> circles = new ArrayList<>();

    Graph(Exercise.Sheet sheet) {
        Map<String, Node> written = new LinkedHashMap<>();
        sheet.givens().forEach(given -> written.putIfAbsent(given.name(), nodeOf(given)));
        for (Exhibit exhibit : sheet.exhibits()) {
            exhibit.columns().forEach(column -> written.putIfAbsent(column.name(), nodeOf(exhibit, column)));
        }
        for (Working working : sheet.workings()) {
            written.putIfAbsent(working.name(), nodeOf(working.name(), working.formula(), working.display(), false));
        }
        sheet.steps().forEach(step -> written.putIfAbsent(step.id(), nodeOf(step)));
        written.values().forEach(node -> place(node, written, new ArrayList<>()));
    }

    int size() {
        return nodes.size();
    }

    Node node(int place) {
        return nodes.get(place);
    }

    /** A name's place in the order, or -1. */
    int placeOf(String name) {
        return places.getOrDefault(name, -1);
    }

    Optional<Node> find(String name) {
        return Optional.ofNullable(places.get(name)).map(nodes::get);
    }

    Collection<String> names() {
        return places.keySet();
    }

    /** The places of the names that this one uses. Not to be changed. */
    BitSet uses(int place) {
        return direct.get(place);
    }

    boolean restsOnAny(int place, BitSet others) {
        return upstream.get(place).intersects(others);
    }

    boolean isAmong(String name, BitSet among) {
        int place = placeOf(name);
        return place >= 0 && among.get(place);
    }

    /** These names and all that they use, either on past the steps among them or stopping at each. */
    BitSet reach(Collection<String> names, boolean pastSteps) {
        BitSet reached = placesOf(names);
        for (int at = reached.length() - 1; at >= 0; at = reached.previousSetBit(at - 1)) {
            if (pastSteps || nodes.get(at).step() == null) {
                reached.or(direct.get(at));
            }
        }
        return reached;
    }

    /** Each chain of names that comes back to its first. An exercise that has one is broken. */
    List<List<String>> circles() {
        return circles;
    }

    BitSet placesOf(Collection<String> names) {
        BitSet found = new BitSet(nodes.size());
        for (String name : names) {
            int place = placeOf(name);
            if (place >= 0) {
                found.set(place);
            }
        }
        return found;
    }

    private void place(Node node, Map<String, Node> written, List<String> trail) {
        if (places.containsKey(node.name())) {
            return;
        }
        trail.add(node.name());
        boolean circular = false;
        for (String name : node.uses()) {
            Node used = written.get(name);
            if (trail.contains(name)) {
                circular = true;
                circles.add(List.copyOf(trail.subList(trail.indexOf(name), trail.size())));
            } else if (used != null) {
                place(used, written, trail);
            }
        }
        trail.remove(trail.size() - 1);
        add(circular ? withoutRule(node) : node);
    }

    private void add(Node node) {
        BitSet uses = placesOf(node.uses());
        BitSet all = (BitSet) uses.clone();
        uses.stream().forEach(used -> all.or(upstream.get(used)));
        places.put(node.name(), nodes.size());
        nodes.add(node);
        direct.add(uses);
        upstream.add(all);
    }

    /** Breaks a circle, so that the rest of a draft can still be worked out. */
    private static Node withoutRule(Node node) {
        Value fault = Values.fault("exercise.value.circular", node.name());
        return new Node(node.name(), List.of(), (scope, draw) -> fault, node.display(), node.shown(), node.step());
    }

    private static Node nodeOf(Given given) {
        if (given instanceof Given.Derived derived) {
            return nodeOf(given.name(), derived.formula(), given.display(), !given.hidden());
        }
        Value published = ((Given.Stated) given).published();
        BiFunction<Scope, Draw, Value> rule = (scope, draw) -> draw.givens().getOrDefault(given.name(), published);
        return new Node(given.name(), List.of(), rule, given.display(), !given.hidden(), null);
    }

    private static Node nodeOf(String name, Formula formula, Display display, boolean shown) {
        return new Node(
                name, formula.names(), (scope, draw) -> Values.named(formula.evaluate(scope)), display, shown, null);
    }

    private static Node nodeOf(Exhibit exhibit, Exhibit.Column column) {
        Exhibit.Window window = exhibit.window();
        if (window == null) {
            Value whole = Value.row(column.values());
            return new Node(column.name(), List.of(), (scope, draw) -> whole, column.display(), true, null);
        }
        return new Node(
                column.name(),
                Exercise.names(List.of(window.from(), window.to())),
                (scope, draw) -> Rows.of(exhibit, scope).cut(column),
                column.display(),
                true,
                null);
    }

    private static Node nodeOf(Step step) {
        Display display = step instanceof Step.Numeric numeric ? numeric.display() : null;
        Collection<String> uses = Exercise.names(step.keyFormulas());
        return new Node(step.id(), uses, (scope, draw) -> Keys.of(step, scope, draw), display, false, step);
    }
}
