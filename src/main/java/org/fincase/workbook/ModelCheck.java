package org.fincase.workbook;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.fincase.exercise.Exhibit;
import org.fincase.exercise.Given;
import org.fincase.exercise.Step;
import org.fincase.exercise.Variant;
import org.fincase.formula.Formula;
import org.fincase.formula.Scope;
import org.fincase.formula.Value;
import org.fincase.text.Message;
import org.fincase.text.Phrase;
import org.fincase.text.Unit;
import org.fincase.workbook.ModelFinding.Status;

/**
 * Is it a model? Each given is changed in turn, and each answer cell must follow as its key does. While one step is
 * tried, the other steps' cells are held at their keys, so a typed or wrong number counts only where it stands.
 */
final class ModelCheck {
    private static final double NOISE = 1e-7;

    /** A cell may miss the key's move by this share of it, for rounding on the way. */
    private static final double SLACK = 0.02;

    /** A step's cells; {@code scale} is 100 where a percentage is kept as 26.95. */
    private record Answer(Step.Numeric step, List<Place> cells, double scale) {}

    private final Grid grid;
    private final Variant variant;
    private final Budget budget;
    private final AnswerCells saved;
    private final List<Answer> answers = new ArrayList<>();

    ModelCheck(Grid grid, Variant variant, Budget budget) {
        this.grid = grid;
        this.variant = variant;
        this.budget = budget;
        this.saved = new AnswerCells(grid, variant, budget);
        for (Step step : variant.exercise().steps()) {
            if (step instanceof Step.Numeric numeric) {
                saved.places(step)
                        .ifPresent(cells -> answers.add(new Answer(numeric, cells, scale(numeric, cells.get(0)))));
            }
        }
    }

    static boolean same(double one, double other) {
        return Math.abs(one - other) <= NOISE * Math.max(Math.abs(one), Math.abs(other)) + NOISE * NOISE;
    }

    static Phrase label(Variant variant, String name) {
        return lang -> PlainText.of(
                variant.fill(variant.exercise().display(name).orElseThrow().label())
                        .in(lang));
    }

    List<ModelFinding> findings() {
        List<Change> changes = Change.all(variant);
        List<ModelFinding> findings = new ArrayList<>();
        for (Answer answer : answers) {
            Map<Change, Recalculation> trials = new HashMap<>();
            for (int index = 0; index < answer.cells().size(); index++) {
                int cell = index;
                List<Change> felt = changes.stream()
                        .filter(change -> moves(answer, cell, change) > 0)
                        .toList();
                if (!felt.isEmpty() && saved.value(answer.cells().get(cell)).isPresent()) {
                    felt.forEach(change -> trials.computeIfAbsent(change, made -> trial(made.after(), answer)));
                    findings.add(judge(answer, cell, felt, trials));
                }
            }
        }
        return findings;
    }

    private ModelFinding judge(Answer answer, int index, List<Change> felt, Map<Change, Recalculation> trials) {
        Place cell = answer.cells().get(index);
        Recalculation base = trial(variant, answer);
        double before = number(base.value(cell)) / answer.scale();
        if (base.skipped().isEmpty()
                && base.formulas().values().stream()
                        .allMatch(formula -> formula.names().isEmpty())) {
            return finding(answer, index, Status.TYPED, Message.of("workbook.model.typed"));
        }
        for (Change change : felt) {
            double after = number(Objects.requireNonNull(trials.get(change)).value(cell)) / answer.scale();
            if (!follows(answer, index, change, before, after)) {
                return doubt(cell, base)
                        .map(why -> finding(answer, index, Status.UNKNOWN, why))
                        .orElseGet(() ->
                                finding(answer, index, Status.BROKEN, cause(change, cell, base, same(before, after))));
            }
        }
        return base.skipped().contains(cell)
                ? finding(answer, index, Status.UNKNOWN, doubt(cell, base).orElseThrow())
                : finding(answer, index, Status.LIVE, Message.of("workbook.model.live"));
    }

    /**
     * A right answer must stay right. Of a wrong one, and of one from an exhibit, whose totals no longer add up after
     * the change, it can only be asked that it moves.
     */
    private boolean follows(Answer answer, int index, Change change, double before, double after) {
        Step.Numeric step = answer.step();
        double key = key(variant, answer, index);
        if (Double.isNaN(after)) {
            return false;
        } else if (change.given().isEmpty() || !isRight(step, variant, index, before)) {
            return !same(before, after)
                    || moves(answer, index, change) < 2 * step.tolerance().width(key);
        }
        double move = key(change.after(), answer, index) - key;
        return isRight(step, change.after(), index, after) || Math.abs(after - before - move) <= SLACK * Math.abs(move);
    }

    private static boolean isRight(Step.Numeric step, Scope scope, int index, double value) {
        List<Formula> methods = new ArrayList<>(step.accept());
        methods.add(step.formula());
        return methods.stream()
                .map(method -> method.evaluate(scope).numbers())
                .anyMatch(keys -> index < keys.length && step.tolerance().accepts(keys[index], value));
    }

    /** Why a failure may be FinCase's and not the student's. */
    private Optional<Message> doubt(Place cell, Recalculation base) {
        if (!base.skipped().isEmpty() || budget.isSpent()) {
            Place skipped = base.skipped().isEmpty() ? cell : base.skipped().get(0);
            return Optional.of(Message.of("workbook.model.unknown", skipped.from(cell.sheet(), false)));
        }
        double again = number(new Recalculation(grid, Map.of(), budget).value(cell));
        return same(again, number(saved.value(cell)))
                        || saved.value(cell).flatMap(Value::fault).isPresent()
                ? Optional.empty()
                : Optional.of(Message.of("workbook.model.differs"));
    }

    private Message cause(Change change, Place cell, Recalculation base, boolean still) {
        Optional<Message> typedIn = change.given().isEmpty()
                ? Optional.empty()
                : TypedNumbers.find(base, variant.value(change.given()).numbers())
                        .map(typed -> Message.of(
                                "workbook.model.typed-in",
                                typed.cell().from(cell.sheet(), false),
                                variant.exercise()
                                        .display(change.given())
                                        .orElseThrow()
                                        .quantity(typed.given()),
                                change.label()));
        return typedIn.orElse(Message.of(still ? "workbook.model.ignores" : "workbook.model.strays", change.label()));
    }

    /** The workbook with the givens, the exhibits and every other step set to their values in this scope. */
    private Recalculation trial(Scope scope, Answer tried) {
        Map<Place, Value> set = new HashMap<>();
        for (Given given : variant.exercise().givens()) {
            List<Value> values = given.hidden() ? List.of() : cells(scope, given.name());
            for (int index = 0; index < values.size(); index++) {
                Value value = values.get(index);
                grid.named(CellNames.cell(given.name(), index, values.size()))
                        .ifPresent(place -> set.put(place, value));
            }
        }
        variant.exercise()
                .exhibits()
                .forEach(exhibit -> exhibit.columns().forEach(column -> setColumn(scope, column, set)));
        for (Answer other : answers) {
            for (int index = 0; !other.equals(tried) && index < other.cells().size(); index++) {
                set.put(other.cells().get(index), Value.of(key(scope, other, index) * other.scale()));
            }
        }
        budget.spend((long) set.size() * Budget.PER_CELL_READ);
        return new Recalculation(grid, set, budget);
    }

    /** Each figure is scaled where it stands, since the student may have sorted the table or added rows to it. */
    private void setColumn(Scope scope, Exhibit.Column column, Map<Place, Value> set) {
        double[] before = variant.value(column.name()).numbers();
        double[] after = Value.row(cells(scope, column.name())).numbers();
        Place place = grid.named(CellNames.column(column.name())).orElse(null);
        if (place == null || place.size() > 2L * before.length + 100 || Arrays.equals(before, after)) {
            return;
        }
        for (int index = 0; index < place.size(); index++) {
            Grid.Entry entry = grid.at(place.cell(index));
            int row = index % before.length;
            if (entry != null && entry.saved() instanceof Value.Num figure && before[row] != 0) {
                set.put(place.cell(index), Value.of(figure.value() * after[row] / before[row]));
            }
        }
    }

    private double scale(Step.Numeric step, Place cell) {
        Grid.Entry entry = grid.at(cell);
        double value = Math.abs(number(saved.value(cell)));
        boolean hundredfold = step.unit() == Unit.PERCENT
                && entry != null
                && !entry.percent()
                && value > 10 * Math.abs(variant.key(step).numbers()[0]);
        return hundredfold ? 100 : 1;
    }

    /** How far the change moves this cell's key; 0 for mere noise. */
    private double moves(Answer answer, int index, Change change) {
        double before = key(variant, answer, index);
        double after = key(change.after(), answer, index);
        return same(before, after)
                        || Math.abs(after - before)
                                < NOISE * answer.step().tolerance().width(before)
                ? 0
                : Math.abs(after - before);
    }

    private static ModelFinding finding(Answer answer, int index, Status status, Message why) {
        return new ModelFinding(
                answer.step().id(), index, answer.cells().get(index).address(), status, why);
    }

    private static double key(Scope scope, Answer answer, int index) {
        return cells(scope, answer.step().id()).get(index).numbers()[0];
    }

    private static List<Value> cells(Scope scope, String name) {
        return Objects.requireNonNull(scope.find(name)).cells();
    }

    private static double number(Optional<Value> value) {
        return value.map(found -> found.numbers()[0]).orElse(Double.NaN);
    }
}
