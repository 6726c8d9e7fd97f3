package org.fincase.formula;

import static org.fincase.formula.Definition.numeric;

import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;

/** Arithmetic and rounding. */
final class MathFunctions {
    private static final int ROUNDING_COST = 20;

    private MathFunctions() {}

    static List<Definition> all() {
        return List.of(
                numeric("SUM", "l*", a -> sum(a.numbersFrom(0))),
                numeric("SUMSQ", "l*", a -> StatUtils.sumSq(a.numbersFrom(0))),
                numeric("PRODUCT", "l*", a -> product(a.numbersFrom(0))),
                numeric("SUMPRODUCT", "l*", MathFunctions::sumProduct),
                numeric("ABS", "v", a -> Math.abs(a.number(0))),
                numeric("SIGN", "v", a -> Math.signum(a.number(0))),
                numeric("SQRT", "v", MathFunctions::squareRoot),
                numeric("EXP", "v", a -> Math.exp(a.number(0))),
                numeric("LN", "v", a -> Math.log(positive(a, a.number(0)))),
                numeric("LOG10", "v", a -> Math.log10(positive(a, a.number(0)))),
                numeric("LOG", "vV", MathFunctions::logarithm),
                numeric("PI", "", a -> Math.PI),
                Definition.define("POWER", "vv", a -> Operator.POWER.apply(a.raw(0), a.raw(1))),
                numeric("MOD", "vv", MathFunctions::remainder),
                rounding("ROUND", "vV", RoundingMode.HALF_UP),
                rounding("ROUNDUP", "vV", RoundingMode.UP),
                rounding("ROUNDDOWN", "vV", RoundingMode.DOWN),
                rounding("TRUNC", "vV", RoundingMode.DOWN),
                rounding("INT", "v", RoundingMode.FLOOR));
    }

    static double sum(double[] numbers) {
        double sum = 0;
        for (double number : numbers) {
            sum = Digits.add(sum, number);
        }
        return sum;
    }

    private static double product(double[] numbers) {
        return numbers.length == 0 ? 0 : StatUtils.product(numbers);
    }

    private static double sumProduct(Arguments a) {
        Value first = a.checked(0);
        double[] products = new double[first.cells().size()];
        Arrays.fill(products, 1);
        for (int position = 0; position < a.count(); position++) {
            Value list = a.checked(position);
            if (!Shape.of(list).equals(Shape.of(first))) {
                throw new Failure(Faults.value(
                        "formula.fault.shapes",
                        a.function(),
                        first.rows(),
                        first.columns(),
                        list.rows(),
                        list.columns()));
            }
            double[] factors = list.numbers();
            for (int i = 0; i < products.length; i++) {
                products[i] *= Double.isNaN(factors[i]) ? 0 : factors[i];
            }
        }
        return sum(products);
    }

    private static double squareRoot(Arguments a) {
        a.require(a.number(0) >= 0, "formula.fault.negative");
        return Math.sqrt(a.number(0));
    }

    private static double logarithm(Arguments a) {
        double base = positive(a, a.number(1, 10));
        if (base == 1) {
            throw new Failure(Faults.DIVISION_BY_ZERO);
        }
        return Math.log10(positive(a, a.number(0))) / Math.log10(base);
    }

    /** Takes the divisor's sign. */
    private static double remainder(Arguments a) {
        double divisor = a.number(1);
        if (divisor == 0) {
            throw new Failure(Faults.DIVISION_BY_ZERO);
        }
        return Digits.add(a.number(0), -divisor * Math.floor(a.number(0) / divisor));
    }

    private static double positive(Arguments a, double number) {
        a.require(number > 0, "formula.fault.not-positive");
        return number;
    }

    private static Definition rounding(String name, String parameters, RoundingMode mode) {
        return numeric(name, parameters, a -> Digits.round(a.number(0), a.number(1, 0), mode))
                .costing(ROUNDING_COST);
    }
}
