package org.fincase.marking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.fincase.exercise.Exercise;
import org.fincase.exercise.Exhibit;
import org.fincase.exercise.Given;
import org.fincase.exercise.Step;
import org.fincase.exercise.Variant;
import org.fincase.formula.Names;
import org.fincase.formula.Value;
import org.fincase.text.Refusal;
import org.fincase.text.reading.Reading;

/** Reads a student's answers in the light of what they can see: givens, exhibits and their own earlier answers. */
final class Answers {

    private final Variant variant;
    private final Map<String, StepState> states;
    private final Map<String, List<Value>> ambiguous = new HashMap<>();

    Answers(Variant variant, Map<String, StepState> states) {
        this.variant = variant;
        this.states = states;
    }

    /** An earlier answer named in a formula has the value that it was marked as. */
    List<Reading> read(Step.Numeric step, List<String> cells) {
        return read(step, cells, earlier -> List.of(asMarked(earlier)));
    }

    /** An earlier answer named in a formula has each of its readings, since the one that was marked points to its key. */
    List<Reading> everyReading(Step.Numeric step, List<String> cells) {
        return read(step, cells, this::asTyped);
    }

    List<UsableName> names() {
        Exercise exercise = variant.exercise();
        List<UsableName> names = new ArrayList<>();
        for (Given given : exercise.givens()) {
            if (!given.hidden()) {
                names.add(new UsableName(
                        given.name(), variant.fill(given.display().label())));
            }
        }
        for (Exhibit exhibit : exercise.exhibits()) {
            for (Exhibit.Column column : exhibit.columns()) {
                if (column.numeric()) {
                    names.add(new UsableName(
                            column.name(), variant.fill(column.display().label())));
                }
            }
        }
        return names;
    }

    private List<Reading> read(Step.Numeric step, List<String> cells, Function<Step.Numeric, List<Value>> own) {
        CellReader reader = new CellReader(step.unit(), name -> {
            if (variant.exercise().isShown(name)) {
                return List.of(variant.value(name));
            }
            // A working or a hidden given is refused in the same words as a name that does not exist.
            Step named = variant.exercise()
                    .findStep(name)
                    .orElseThrow(
                            () -> Refusal.of(Names.isCell(name) ? "marking.name.cell" : "marking.name.unknown", name));
            if (named instanceof Step.Numeric earlier && isUsable(earlier, step)) {
                return own.apply(earlier);
            }
            throw Refusal.of("marking.name.unanswered", name);
        });
        return reader.read(cells, variant.key(step).cells().size());
    }

    private boolean isUsable(Step earlier, Step at) {
        Try last = states.containsKey(earlier.id()) ? states.get(earlier.id()).lastRead() : null;
        if (last == null || !(earlier instanceof Step.Numeric)) {
            return false;
        }
        List<Step> steps = variant.exercise().steps();
        return steps.indexOf(earlier) < steps.indexOf(at)
                && last.mark().cells().stream().allMatch(cell -> cell.value() != null);
    }

    private Value asMarked(Step.Numeric earlier) {
        return AnswerKey.valueOf(lastRead(earlier).mark().cells().stream()
                .mapToDouble(CellMark::number)
                .toArray());
    }

    /** The first reading of every cell, then the second, and so on. */
    private List<Value> asTyped(Step.Numeric earlier) {
        List<Value> known = ambiguous.get(earlier.id());
        if (known == null) {
            List<List<Double>> cells = everyReading(earlier, lastRead(earlier).typed()).stream()
                    .map(cell -> cell instanceof Reading.Values values ? values.candidates() : List.of(Double.NaN))
                    .toList();
            known = new ArrayList<>();
            int most = cells.stream().mapToInt(List::size).max().orElse(0);
            for (int nth = 0; nth < most; nth++) {
                double[] row = new double[cells.size()];
                int wanted = nth;
                Arrays.setAll(
                        row,
                        at -> cells.get(at).get(Math.min(wanted, cells.get(at).size() - 1)));
                known.add(AnswerKey.valueOf(row));
            }
            ambiguous.put(earlier.id(), known);
        }
        return known;
    }

    private Try lastRead(Step earlier) {
        return Objects.requireNonNull(
                Objects.requireNonNull(states.get(earlier.id())).lastRead());
    }
}
