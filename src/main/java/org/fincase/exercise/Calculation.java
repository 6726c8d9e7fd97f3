package org.fincase.exercise;

import java.util.BitSet;
import java.util.Map;
import java.util.Objects;
import org.fincase.formula.Scope;
import org.fincase.formula.Value;
import org.jspecify.annotations.Nullable;

/** Works out each name when it is first asked for, and no more than that needs. For one thread, and short-lived. */
final class Calculation implements Scope {
    private final Graph graph;
    private final Draw draw;
    private final Map<String, Value> overrides;
    private final @Nullable Value[] values;

    Calculation(Graph graph, Draw draw) {
        this.graph = graph;
        this.draw = draw;
        this.overrides = Map.of();
        this.values = new Value[graph.size()];
    }

    /** Starts from known values, and forgets those that rest on an overridden name. */
    Calculation(Graph graph, Draw draw, Value[] known, Map<String, Value> overrides) {
        this.graph = graph;
        this.draw = draw;
        this.overrides = overrides;
        this.values = known.clone();
        BitSet changed = graph.placesOf(overrides.keySet());
        for (int place = Math.max(0, changed.nextSetBit(0)); place < values.length; place++) {
            if (changed.get(place)) {
                values[place] = overrides.get(graph.node(place).name());
            } else if (graph.restsOnAny(place, changed)) {
                values[place] = null;
            }
        }
    }

    @Override
    public @Nullable Value find(String name) {
        int place = graph.placeOf(name);
        return place < 0 ? overrides.get(name) : at(place);
    }

    Value[] all() {
        Value[] all = new Value[values.length];
        for (int place = 0; place < all.length; place++) {
            all[place] = at(place);
        }
        return all;
    }

    /** In the graph's order and not by recursion, so that a long chain of deep formulas cannot overflow the stack. */
    private Value at(int place) {
        if (values[place] == null) {
            BitSet missing = new BitSet(place + 1);
            missing.set(place);
            for (int at = place; at >= 0; at = missing.previousSetBit(at - 1)) {
                if (values[at] == null) {
                    missing.or(graph.uses(at));
                }
            }
            for (int at = missing.nextSetBit(0); at >= 0; at = missing.nextSetBit(at + 1)) {
                if (values[at] == null) {
                    values[at] = graph.node(at).rule().apply(this, draw);
                }
            }
        }
        return Objects.requireNonNull(values[place]);
    }
}
