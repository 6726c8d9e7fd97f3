package org.fincase.marking;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.fincase.formula.Formula;
import org.fincase.formula.Value;
import org.fincase.text.Lang;
import org.fincase.text.Refusal;
import org.fincase.text.Unit;
import org.fincase.text.reading.NumberReader;

/** Works out a student's formula in both conventions. */
final class TypedFormula {
    /** Of the ways to read the ambiguous earlier answers that one formula names. */
    private static final int MOST_COMBINATIONS = 16;

    private TypedFormula() {}

    /**
     * Each row of numbers that it can give; at least one.
     *
     * @throws Refusal with the reason from the convention that got furthest
     */
    static List<double[]> evaluate(String source, Unit unit, Function<String, List<Value>> names) {
        List<double[]> results = new ArrayList<>();
        List<Refusal> reasons = new ArrayList<>();
        for (Lang habit : source.contains(";") ? List.of(Lang.VI, Lang.EN) : List.of(Lang.EN, Lang.VI)) {
            List<Formula> formulas = new ArrayList<>();
            try {
                Handwriting.toExcel(source, habit, unit).forEach(excel -> formulas.add(Formula.parse(excel, habit)));
            } catch (Refusal unparsed) {
                reasons.add(unparsed);
            }
            for (Formula formula : formulas) {
                for (Map<String, Value> scope : scopes(formula, names)) {
                    try {
                        results.add(numbers(formula.evaluate(scope::get)));
                    } catch (Refusal failed) {
                        reasons.add(0, failed);
                    }
                }
            }
        }
        if (results.isEmpty()) {
            throw reasons.get(0);
        }
        return results;
    }

    private static List<Map<String, Value>> scopes(Formula formula, Function<String, List<Value>> names) {
        List<Map<String, Value>> scopes = List.of(Map.of());
        for (String name : formula.names()) {
            List<Value> values = names.apply(name);
            List<Map<String, Value>> wider = new ArrayList<>();
            for (Map<String, Value> scope : scopes) {
                for (Value value : values) {
                    Map<String, Value> one = new HashMap<>(scope);
                    one.put(name, value);
                    wider.add(one);
                }
            }
            scopes = wider.subList(0, Math.min(wider.size(), MOST_COMBINATIONS));
        }
        return scopes;
    }

    private static double[] numbers(Value result) {
        for (Value cell : result.cells()) {
            if (cell instanceof Value.Fault fault) {
                throw Refusal.of("marking.read.fault", fault.why());
            }
            if (!(cell instanceof Value.Num number)) {
                throw Refusal.of("marking.read.not-number");
            }
            if (Double.isNaN(number.value()) || Math.abs(number.value()) > NumberReader.LARGEST_NUMBER) {
                throw Refusal.of("reading.range");
            }
        }
        return result.numbers();
    }
}
