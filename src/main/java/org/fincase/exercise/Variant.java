package org.fincase.exercise;

import java.util.List;
import java.util.Map;
import org.fincase.formula.Formula;
import org.fincase.formula.Scope;
import org.fincase.formula.Value;
import org.fincase.text.Phrase;
import org.fincase.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * An exercise with one student's numbers, all worked out. Immutable, and little more than one value for each name.
 * As a {@link Scope} it holds the keys, so a student's own formulas get {@link #shown()}.
 */
public final class Variant implements Scope {
    private final Exercise exercise;
    private final Draw draw;
    private final Value[] values;

    Variant(Exercise exercise, Draw draw, Calculation calculation) {
        this.exercise = exercise;
        this.draw = draw;
        this.values = calculation.all();
    }

    /** Variant 0 has the published figures. Any other number gives the same draw for ever. */
    public static Variant of(Exercise exercise, int number) {
        return new Drawing(exercise, number).fresh(flaws -> {});
    }

    /** A stored variant. On a corrected version of the exercise, it keeps all that still fits of what the student saw. */
    public static Variant of(Exercise exercise, Draw draw) {
        return new Drawing(exercise, draw.number()).keeping(draw);
    }

    public Exercise exercise() {
        return exercise;
    }

    public Draw draw() {
        return draw;
    }

    public int number() {
        return draw.number();
    }

    @Override
    public @Nullable Value find(String name) {
        int place = exercise.graph().placeOf(name);
        return place < 0 ? null : values[place];
    }

    /** The value of a given, a column or a working, or the key of a step. */
    public Value value(String name) {
        Value value = find(name);
        if (value == null) {
            throw new IllegalArgumentException("No " + name + " in " + exercise.id());
        }
        return value;
    }

    /**
     * A number or a row; the right option's id; a row of the right options' ids for several choices, in dealt order; a
     * row with a group id for each dealt item; or the empty word for a reflection.
     */
    public Value key(Step step) {
        return value(step.id());
    }

    /** What the key would be if these names had these values. An override of the step itself is not used. */
    public Value key(Step step, Map<String, Value> overrides) {
        return overrides.isEmpty() ? key(step) : Keys.of(step, with(overrides), draw);
    }

    /** A list comes back as a row, and a list of one as its value, as keys do. */
    public Value evaluate(Formula formula, Map<String, Value> overrides) {
        return Values.named(formula.evaluate(with(overrides)));
    }

    /**
     * This variant with some names replaced or added. What rests on them, steps included, is worked out again when it is
     * first asked for, and only once. To hold a step at its key, override it with its key. For one thread.
     */
    public Scope with(Map<String, Value> overrides) {
        return overrides.isEmpty() ? this : new Calculation(exercise.graph(), draw, values, overrides);
    }

    /** Only what a student sees: the visible givens and the exhibits. */
    public Scope shown() {
        return name -> exercise.isShown(name) ? find(name) : null;
    }

    /** The exhibits, each cut to its window. */
    public List<Exhibit> exhibits() {
        return exercise.exhibits().stream()
                .map(exhibit -> {
                    Rows rows = Rows.of(exhibit, this);
                    return exhibit.window() == null ? exhibit : exhibit.cut(rows.start(), rows.end());
                })
                .toList();
    }

    /** The options dealt to this variant, in the order shown. */
    public List<Step.Option> options(Step.Choice step) {
        return draw.options(step);
    }

    /** The items dealt to this variant, in the order shown. */
    public List<Step.Item> items(Step.Sort step) {
        return draw.items(step);
    }

    /** A name's value for the reader: a number with its unit, or the text of the right option. */
    public Phrase show(String name) {
        return Slots.show(this, name);
    }

    /** An author's text with each {@code {name}} outside TeX replaced by its value. The result is still Markdown. */
    public Phrase fill(Text text) {
        return lang -> Slots.fill(
                text.in(lang), name -> find(name) == null ? null : show(name).in(lang));
    }

    public Plot plot(Chart chart) {
        return new Plotting(this, chart).plot();
    }
}
