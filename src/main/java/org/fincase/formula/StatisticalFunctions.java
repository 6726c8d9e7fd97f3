package org.fincase.formula;

import static org.fincase.formula.Definition.numeric;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.apache.commons.math3.stat.descriptive.moment.Variance;
import org.fincase.finance.Regression;

/** Averages, spread, regression and distributions. As in Excel, a regression takes y before x. */
final class StatisticalFunctions {
    private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);
    private static final int SORTING_COST = 5;
    private static final int NORMAL_COST = 50;
    private static final int STUDENT_COST = 5000;

    /** Beyond this the t distribution is the normal to seven digits, and slow to work out. */
    private static final double MOST_DEGREES = 1e7;

    private StatisticalFunctions() {}

    static List<Definition> all() {
        return List.of(
                numeric("COUNT", "l*", StatisticalFunctions::count),
                numeric("MIN", "l*", a -> extreme(a.numbersFrom(0), StatUtils::min)),
                numeric("MAX", "l*", a -> extreme(a.numbersFrom(0), StatUtils::max)),
                numeric("AVERAGE", "l*", a -> mean(a, a.numbersFrom(0))),
                numeric("GEOMEAN", "l*", StatisticalFunctions::geometricMean),
                numeric("MEDIAN", "l*", StatisticalFunctions::median).costing(SORTING_COST),
                numeric("SMALL", "lv", a -> ranked(a, true)).costing(SORTING_COST),
                numeric("LARGE", "lv", a -> ranked(a, false)).costing(SORTING_COST),
                numeric("RANK.EQ", "vlV", StatisticalFunctions::rank),
                numeric("VAR.S", "l*", a -> variance(a, true)),
                numeric("VAR.P", "l*", a -> variance(a, false)),
                numeric("STDEV.S", "l*", a -> Math.sqrt(variance(a, true))),
                numeric("STDEV.P", "l*", a -> Math.sqrt(variance(a, false))),
                numeric("DEVSQ", "l*", a -> variance(a, false) * a.numbersFrom(0).length),
                numeric("COVARIANCE.S", "ll", a -> covariance(a, true)),
                numeric("COVARIANCE.P", "ll", a -> covariance(a, false)),
                fitted("CORREL", 2, line -> Math.signum(line.slope()) * Math.sqrt(line.rSquared())),
                fitted("PEARSON", 2, line -> Math.signum(line.slope()) * Math.sqrt(line.rSquared())),
                fitted("SLOPE", 2, Regression::slope),
                fitted("INTERCEPT", 2, Regression::intercept),
                fitted("RSQ", 2, Regression::rSquared),
                fitted("STEYX", 3, Regression::standardError),
                numeric("FORECAST", "vll", a -> fit(a, 1, 2, line -> line.predict(a.number(0)))),
                Definition.define("LINEST", "llVV", StatisticalFunctions::lineEstimates),
                numeric("T.INV.2T", "vv", StatisticalFunctions::criticalT).costing(STUDENT_COST),
                normal("NORMSDIST", "v", a -> NORMAL.cumulativeProbability(a.number(0))),
                normal("NORM.S.DIST", "vv", a -> distribution(a.number(0), 1, a.raw(1))),
                normal("NORM.DIST", "vvvv", a -> distribution(a.number(0) - a.number(1), spread(a), a.raw(3))),
                normal("NORM.S.INV", "v", StatisticalFunctions::quantile),
                normal("NORM.INV", "vvv", a -> a.number(1) + spread(a) * quantile(a)));
    }

    static double mean(Arguments a, double[] numbers) {
        return MathFunctions.sum(atLeast(a, 1, numbers)) / numbers.length;
    }

    private static double count(Arguments a) {
        int count = 0;
        for (int position = 0; position < a.count(); position++) {
            Value given = a.raw(position);
            if (given instanceof Value.Fault fault && fault.code().equals("#NAME?")) {
                throw new Failure(fault);
            }
            for (Value cell : given.cells()) {
                count += cell instanceof Value.Num || given instanceof Value.Bool ? 1 : 0;
            }
        }
        return count;
    }

    private static double extreme(double[] numbers, ToDoubleFunction<double[]> pick) {
        return numbers.length == 0 ? 0 : pick.applyAsDouble(numbers);
    }

    private static double geometricMean(Arguments a) {
        double[] numbers = atLeast(a, 1, a.numbersFrom(0));
        a.require(StatUtils.min(numbers) > 0, "formula.fault.not-positive");
        return StatUtils.geometricMean(numbers);
    }

    private static double median(Arguments a) {
        double[] sorted = atLeast(a, 1, a.numbersFrom(0));
        Arrays.sort(sorted);
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    private static double ranked(Arguments a, boolean fromSmallest) {
        double[] sorted = a.list(0);
        int place = a.whole(1);
        if (place < 1 || place > sorted.length) {
            throw new Failure(Faults.number("formula.fault.position", a.function(), place, sorted.length));
        }
        Arrays.sort(sorted);
        return sorted[fromSmallest ? place - 1 : sorted.length - place];
    }

    private static double rank(Arguments a) {
        double number = a.number(0);
        int ahead = a.number(2, 0) == 0 ? 1 : -1;
        double[] numbers = a.list(1);
        if (Arrays.stream(numbers).noneMatch(other -> Digits.compare(other, number) == 0)) {
            throw new Failure(Faults.missing("formula.fault.not-found", a.function(), number));
        }
        return 1.0
                + Arrays.stream(numbers)
                        .filter(other -> Digits.compare(other, number) == ahead)
                        .count();
    }

    private static double variance(Arguments a, boolean sample) {
        return new Variance(sample).evaluate(atLeast(a, sample ? 2 : 1, a.numbersFrom(0)));
    }

    private static double covariance(Arguments a, boolean sample) {
        double[][] pairs = a.pairs(0, 1);
        return atLeast(a, sample ? 2 : 1, pairs[0]).length == 1
                ? 0
                : new Covariance().covariance(pairs[0], pairs[1], sample);
    }

    private static Definition fitted(String name, int fewest, ToDoubleFunction<Regression> figure) {
        return numeric(name, "ll", a -> fit(a, 0, fewest, figure));
    }

    private static double fit(Arguments a, int first, int fewest, ToDoubleFunction<Regression> figure) {
        double[][] pairs = a.pairs(first, first + 1);
        double result = figure.applyAsDouble(Regression.of(pairs[1], atLeast(a, fewest, pairs[0])));
        if (Double.isNaN(result)) {
            throw new Failure(Faults.division("formula.fault.no-variation", a.function()));
        }
        return result;
    }

    /** Excel's table of estimates, for one x and a line that has an intercept. */
    private static Value lineEstimates(Arguments a) {
        a.require(!a.has(2) || Coercion.truth(a.raw(2)), "formula.fault.no-result");
        double[][] pairs = a.pairs(0, 1);
        Regression line = Regression.of(pairs[1], pairs[0]);
        if (!a.has(3) || !Coercion.truth(a.raw(3))) {
            return Value.row(line.slope(), line.intercept());
        }
        double degrees = line.n() - 2.0;
        double meanSquare = line.standardError() * line.standardError();
        double explained = StatUtils.populationVariance(pairs[0]) * line.n() * line.rSquared();
        Value figures = Value.row(
                line.slope(),
                line.intercept(),
                line.slopeError(),
                line.interceptError(),
                line.rSquared(),
                line.standardError(),
                explained / meanSquare,
                degrees,
                explained,
                meanSquare * degrees);
        return new Value.Array(5, 2, figures.cells());
    }

    private static double criticalT(Arguments a) {
        double probability = a.number(0);
        a.require(probability > 0 && probability <= 1, "formula.fault.probability");
        a.require(a.number(1) >= 1, "formula.fault.degrees");
        return Regression.criticalT(probability, Math.min(MOST_DEGREES, a.whole(1)));
    }

    private static Definition normal(String name, String parameters, ToDoubleFunction<Arguments> body) {
        return numeric(name, parameters, body).costing(NORMAL_COST);
    }

    private static double distribution(double deviation, double spread, Value cumulative) {
        double score = deviation / spread;
        return Coercion.truth(cumulative) ? NORMAL.cumulativeProbability(score) : NORMAL.density(score) / spread;
    }

    private static double quantile(Arguments a) {
        a.require(a.number(0) > 0 && a.number(0) < 1, "formula.fault.probability");
        return NORMAL.inverseCumulativeProbability(a.number(0));
    }

    private static double spread(Arguments a) {
        a.require(a.number(2) > 0, "formula.fault.spread");
        return a.number(2);
    }

    private static double[] atLeast(Arguments a, int fewest, double[] numbers) {
        if (numbers.length < fewest) {
            throw new Failure(Faults.division("formula.fault.too-few", a.function(), fewest));
        }
        return numbers;
    }
}
