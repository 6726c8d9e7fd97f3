package org.fincase.workbook;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.fincase.formula.Value;
import org.jspecify.annotations.Nullable;

/** What a workbook holds, apart from its looks: values, formulas and names. For one thread. */
final class Grid {
    /**
     * A cell that is not empty.
     *
     * @param saved null for a formula that was saved without its result
     * @param percent whether its format shows a percentage
     */
    record Entry(@Nullable Value saved, @Nullable Written formula, boolean percent) {}

    /**
     * A formula that this cell has, shares or is part of.
     *
     * @param origin the cell that it was written for; its relative references count from there
     * @param spills whether it is one array formula for all its cells
     */
    record Written(String text, Place origin, boolean spills) {}

    private final Map<Place, Entry> cells;
    private final Map<String, Place> extents;
    private final Map<String, String> names;
    private final String stampProperty;
    private final Map<String, Optional<CellFormula>> parsed = new HashMap<>();
    private final Map<String, Optional<Place>> found = new HashMap<>();

    /** Names are in lower case, and one that belongs to a sheet is keyed "sheet!name". */
    Grid(Map<Place, Entry> cells, Map<String, Place> extents, Map<String, String> names, String stampProperty) {
        this.cells = cells;
        this.extents = extents;
        this.names = names;
        this.stampProperty = stampProperty;
    }

    @Nullable
    Entry at(Place cell) {
        return cells.get(cell);
    }

    List<Place> formulaCells() {
        return cells.entrySet().stream()
                .filter(cell -> cell.getValue().formula() != null)
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Empty if the name is gone, or its cells were deleted. */
    Optional<Place> named(String name) {
        return found.computeIfAbsent(name, wanted -> named(wanted, ""));
    }

    Optional<Place> named(String name, String onSheet) {
        String target = names.getOrDefault((onSheet + "!" + name).toLowerCase(Locale.ROOT), names.get(name));
        return Optional.ofNullable(target)
                .flatMap(Reference::parse)
                .flatMap(reference -> resolve(reference, onSheet, 0, 0));
    }

    /** Empty if it leads off the sheet or out of the workbook. */
    Optional<Place> resolve(Reference reference, String onSheet, int down, int across) {
        return Optional.ofNullable(extents.get(reference.sheet().isEmpty() ? onSheet : reference.sheet()))
                .flatMap(extent -> reference.within(extent, down, across));
    }

    /** Empty if FinCase cannot work it out. */
    Optional<CellFormula> parse(Written formula, Budget budget) {
        return parsed.computeIfAbsent(formula.text(), text -> {
            budget.spend(Budget.PER_CHARACTER * (long) text.length());
            return CellFormula.parse(text);
        });
    }

    /** Kept both in a cell and as a property, since a student may delete the one and a program drop the other. */
    Optional<Stamp> stamp() {
        return Stamp.parse(stampProperty)
                .or(() -> named(Stamp.NAME)
                        .map(this::at)
                        .map(Entry::saved)
                        .flatMap(value ->
                                value instanceof Value.Str text ? Stamp.parse(text.value()) : Optional.empty()));
    }
}
