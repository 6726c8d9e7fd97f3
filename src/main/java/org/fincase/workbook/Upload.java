package org.fincase.workbook;

import java.util.List;
import java.util.Optional;
import org.fincase.exercise.Given;
import org.fincase.exercise.Variant;
import org.fincase.formula.Value;
import org.fincase.tabular.Tables;
import org.fincase.text.Lang;
import org.fincase.text.Refusal;

/** A workbook that a student sent. Nothing in it is run, and no link in it is followed. For one thread. */
public final class Upload {
    public static final int MAX_BYTES = 5 * Tables.MEGABYTE;

    /** Of everything but pictures: about 80,000 filled cells. */
    public static final int MAX_UNPACKED_BYTES = 4 * Tables.MEGABYTE;

    private final Grid grid;
    private final Stamp stamp;
    private final Budget budget = new Budget();

    private Upload(Grid grid, Stamp stamp) {
        this.grid = grid;
        this.stamp = stamp;
    }

    /**
     * Opens the file.
     *
     * @throws Refusal if it is too large, damaged, locked, holds macros, or was not downloaded from FinCase
     */
    public static Upload read(byte[] file) {
        Grid grid = UploadedFile.read(file);
        return new Upload(grid, grid.stamp().orElseThrow(() -> Refusal.of("workbook.file.not-ours")));
    }

    public Stamp stamp() {
        return stamp;
    }

    /** Refuses another exercise's workbook, and another student's. */
    public void requireStamp(Stamp expected) {
        if (!stamp.exerciseId().equals(expected.exerciseId())) {
            throw Refusal.of("workbook.file.other-exercise", stamp.exerciseId());
        } else if (!stamp.equals(expected)) {
            throw Refusal.of("workbook.file.other-attempt");
        }
    }

    /**
     * What stands in each step's cells, in step order. Numbers are written in this language's habit.
     *
     * @throws Refusal if a given was left changed, since the answers would be to another question
     */
    public List<SheetAnswer> answers(Variant variant, Lang lang) {
        AnswerCells cells = new AnswerCells(grid, variant, budget);
        variant.exercise().givens().stream()
                .filter(given -> !given.hidden())
                .forEach(given -> requireUnchanged(given, variant, cells));
        return variant.exercise().steps().stream()
                .map(step -> cells.read(step, lang))
                .toList();
    }

    /** Which of the numeric answers are live formulas. A step that is unanswered, or rests on no given, is left out. */
    public List<ModelFinding> model(Variant variant) {
        return new ModelCheck(grid, variant, budget).findings();
    }

    private void requireUnchanged(Given given, Variant variant, AnswerCells cells) {
        List<Value> values = variant.value(given.name()).cells();
        for (int index = 0; index < values.size(); index++) {
            Value expected = values.get(index);
            Optional<Place> place = grid.named(CellNames.cell(given.name(), index, values.size()));
            if (place.isPresent() && expected instanceof Value.Num number) {
                double found = cells.value(place.get())
                        .map(value -> value.numbers()[0])
                        .orElse(0.0);
                if (!ModelCheck.same(found, number.value())) {
                    throw Refusal.of(
                            "workbook.file.given-changed",
                            ModelCheck.label(variant, given.name()),
                            place.get().address(),
                            given.display().quantity(number.value()));
                }
            }
        }
    }
}
