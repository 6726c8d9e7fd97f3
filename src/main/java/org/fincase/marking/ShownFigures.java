package org.fincase.marking;

import java.util.List;
import java.util.stream.IntStream;
import org.fincase.exercise.Display;
import org.fincase.exercise.Variant;
import org.fincase.formula.Formula;
import org.fincase.formula.Scope;
import org.fincase.formula.Value;
import org.fincase.text.Lang;
import org.fincase.text.Numbers;
import org.fincase.text.Quantity;
import org.fincase.text.Unit;
import org.jspecify.annotations.Nullable;

/** A variant's values as a worked line shows them: with just enough decimals for a calculator to give its result. */
record ShownFigures(Variant variant, int extraDecimals) implements Scope {
    private static final int MOST_EXTRA_DECIMALS = 8;

    static ShownFigures reproducing(Variant variant, String name, Formula formula) {
        Display display = variant.exercise().display(name).orElseThrow();
        double[] exact = variant.value(name).numbers();
        for (int extra = 0; extra < MOST_EXTRA_DECIMALS; extra++) {
            ShownFigures figures = new ShownFigures(variant, extra);
            double[] again = formula.evaluate(figures).numbers();
            if (again.length == exact.length
                    && IntStream.range(0, exact.length).allMatch(at -> printAlike(display, exact[at], again[at]))) {
                return figures;
            }
        }
        return new ShownFigures(variant, MOST_EXTRA_DECIMALS);
    }

    /** As the page shows it, but a figure whose author set no decimals is cut to two more than its unit usually has. */
    static Quantity usual(Display display, double value) {
        Quantity quantity = display.quantity(value);
        int most = display.decimals().orElse(display.unit().usualDecimals() + 2);
        return new Quantity(value, quantity.unit(), Math.min(most, quantity.decimals()));
    }

    @Override
    public @Nullable Value find(String name) {
        Value value = variant.find(name);
        if (value == null) {
            return null;
        }
        List<Value> cells = value.cells().stream()
                .map(cell ->
                        cell instanceof Value.Num number ? Value.of(rounded(quantity(name, number.value()))) : cell)
                .toList();
        return value instanceof Value.Array ? new Value.Array(value.rows(), value.columns(), cells) : cells.get(0);
    }

    Quantity quantity(String name, double value) {
        Quantity usual = variant.exercise()
                .display(name)
                .map(display -> usual(display, value))
                .orElseGet(() -> Quantity.of(value, Unit.NUMBER));
        if (!Double.isFinite(value)) {
            return usual;
        }
        double shown = Numbers.round(value * usual.unit().shownFactor(), usual.decimals() + extraDecimals);
        int needed = Numbers.decimal(shown).stripTrailingZeros().scale();
        return new Quantity(value, usual.unit(), Math.max(usual.decimals(), needed));
    }

    private static double rounded(Quantity quantity) {
        return Numbers.round(quantity.value(), quantity.decimals() + (quantity.unit() == Unit.PERCENT ? 2 : 0));
    }

    private static boolean printAlike(Display display, double exact, double again) {
        Quantity result = usual(display, exact);
        return result.digits(Lang.EN).equals(new Quantity(again, result.unit(), result.decimals()).digits(Lang.EN));
    }
}
