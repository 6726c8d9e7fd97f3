package org.fincase.workbook;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.fincase.formula.Formula;
import org.fincase.formula.Host;
import org.fincase.formula.Limits;
import org.fincase.formula.Value;
import org.jspecify.annotations.Nullable;

/**
 * Works a workbook's cells out afresh, with some of them set to other values. Only the cells that are asked for, and
 * those behind them, are touched. A cell that cannot be worked out keeps its saved value.
 */
final class Recalculation {
    /** A formula, and the cells that each of its names stands for. */
    private record Bound(Formula formula, Map<String, Place> inputs) {}

    private static final int MOST_WAITING = 100_000;
    private static final Value EMPTY_IN_RANGE = new Value.Str("");

    private final Grid grid;
    private final Map<Place, Value> changed;
    private final Budget budget;
    private final Map<Place, Optional<Value>> results = new HashMap<>();
    private final Map<Place, Value> spills = new HashMap<>();
    private final Map<Place, Bound> bound = new LinkedHashMap<>();
    private final List<Place> constants = new ArrayList<>();
    private final List<Place> skipped = new ArrayList<>();

    Recalculation(Grid grid, Map<Place, Value> changed, Budget budget) {
        this.grid = grid;
        this.changed = changed;
        this.budget = budget;
    }

    /** Empty for an empty cell. A stack of its own lets a chain of cells be as long as it likes. */
    Optional<Value> value(Place target) {
        Deque<Place> waiting = new ArrayDeque<>(List.of(target));
        Set<Place> open = new HashSet<>();
        while (!waiting.isEmpty()) {
            Place cell = waiting.peek();
            if (isKnown(cell)) {
                waiting.pop();
            } else if (!open.add(cell)) {
                results.put(cell, evaluate(cell));
            } else if (waiting.size() < MOST_WAITING) {
                inputsOf(cell).stream()
                        .filter(input -> !isKnown(input) && !open.contains(input))
                        .forEach(waiting::push);
            }
        }
        return known(target);
    }

    /** The formulas that were worked out so far, by their cells. */
    Map<Place, Formula> formulas() {
        Map<Place, Formula> formulas = new LinkedHashMap<>();
        bound.forEach((cell, formula) -> formulas.put(cell, formula.formula()));
        return formulas;
    }

    /** The cells with no formula that were read so far, other than those that were set. */
    List<Place> constants() {
        return constants;
    }

    /** The cells met so far that kept their saved values: unknown functions, links, circles, or too much work. */
    List<Place> skipped() {
        return skipped;
    }

    private boolean isKnown(Place cell) {
        return changed.containsKey(cell) || results.containsKey(cell) || grid.at(cell) == null;
    }

    private Optional<Value> known(Place cell) {
        return changed.containsKey(cell)
                ? Optional.of(changed.get(cell))
                : results.getOrDefault(cell, Optional.empty());
    }

    private List<Place> inputsOf(Place cell) {
        Grid.Written written = Objects.requireNonNull(grid.at(cell)).formula();
        Bound formula = written == null || budget.isSpent() ? null : bind(written, cell);
        if (formula == null || (written != null && written.spills() && spills.containsKey(written.origin()))) {
            return List.of();
        }
        long reads = formula.inputs().values().stream().mapToLong(Place::size).sum();
        budget.spend(reads * Budget.PER_CELL_READ + formula.formula().source().length());
        if (budget.isSpent() || reads > 10L * Limits.CELLS) {
            return List.of();
        }
        bound.put(cell, formula);
        return formula.inputs().values().stream()
                .flatMap(range -> range.cells().stream())
                .toList();
    }

    private @Nullable Bound bind(Grid.Written written, Place cell) {
        CellFormula parsed = grid.parse(written, budget).orElse(null);
        if (parsed == null) {
            return null;
        }
        int down = written.spills() ? 0 : cell.row() - written.origin().row();
        int across = written.spills() ? 0 : cell.column() - written.origin().column();
        Map<String, Place> inputs = new HashMap<>();
        for (String name : parsed.formula().names()) {
            Reference reference = parsed.references().get(name);
            Optional<Place> place = reference == null
                    ? grid.named(name, cell.sheet())
                    : grid.resolve(reference, cell.sheet(), down, across);
            if (place.isEmpty() || place.get().size() > Limits.CELLS) {
                return null;
            }
            inputs.put(name, place.get());
        }
        return new Bound(parsed.formula(), inputs);
    }

    private Optional<Value> evaluate(Place cell) {
        Grid.Entry entry = Objects.requireNonNull(grid.at(cell));
        Grid.Written written = entry.formula();
        if (written == null) {
            constants.add(cell);
            return Optional.ofNullable(entry.saved());
        }
        Value whole = written.spills() ? spills.get(written.origin()) : null;
        whole = whole == null ? evaluate(bound.get(cell)) : whole;
        if (whole == null) {
            skipped.add(cell);
            return Optional.ofNullable(entry.saved());
        } else if (!written.spills()) {
            return Optional.of(whole.cells().get(0));
        }
        if (spills.put(written.origin(), whole) == null) {
            budget.spend((long) whole.cells().size() * Budget.PER_CELL_KEPT);
        }
        int row = Math.min(whole.rows() - 1, cell.row() - written.origin().row());
        int column =
                Math.min(whole.columns() - 1, cell.column() - written.origin().column());
        return Optional.of(whole.cells().get(row * whole.columns() + column));
    }

    /** Null if an input is still open, which means a circle. */
    private @Nullable Value evaluate(@Nullable Bound formula) {
        if (formula == null || budget.isSpent()) {
            return null;
        }
        Map<String, Value> values = new HashMap<>();
        for (Map.Entry<String, Place> input : formula.inputs().entrySet()) {
            Place range = input.getValue();
            List<Place> cells = range.cells();
            if (!cells.stream().allMatch(this::isKnown)) {
                return null;
            }
            values.put(
                    input.getKey(),
                    cells.size() == 1
                            ? read(range, Value.of(0))
                            : new Value.Array(
                                    range.rows(),
                                    range.columns(),
                                    cells.stream()
                                            .map(one -> read(one, EMPTY_IN_RANGE))
                                            .toList()));
        }
        return formula.formula().evaluate(new Inputs(values, budget));
    }

    private Value read(Place cell, Value ifEmpty) {
        Value value = known(cell).orElse(ifEmpty);
        return value instanceof Value.Str text && text.value().length() > Limits.TEXT
                ? new Value.Str(text.value().substring(0, Limits.TEXT))
                : value;
    }

    private record Inputs(Map<String, Value> values, Budget budget) implements Host {
        @Override
        public @Nullable Value find(String name) {
            return values.get(name);
        }

        @Override
        public Value call(String function, List<Value> arguments) {
            return BorrowedFunctions.call(function, arguments);
        }

        @Override
        public void charge(long work) {
            budget.spend(work);
        }
    }
}
