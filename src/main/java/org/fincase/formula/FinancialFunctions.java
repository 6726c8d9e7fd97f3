package org.fincase.formula;

import static org.fincase.formula.Definition.numeric;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.math3.stat.StatUtils;
import org.fincase.finance.Annuity;
import org.fincase.finance.CashFlows;
import org.fincase.finance.DatedFlows;

/** The time value of money, with Excel's arguments and signs. */
final class FinancialFunctions {
    private static final double USUAL_GUESS = 0.1;
    private static final int IRR_COST = 200;
    private static final int SEARCH_COST = 1000;
    private static final int DATED_COST = 10;

    private FinancialFunctions() {}

    static List<Definition> all() {
        return List.of(
                numeric(
                        "PV",
                        "vvvVV",
                        a -> timing(a, 4).presentValue(a.number(0), a.number(1), a.number(2), a.number(3, 0))),
                numeric(
                        "FV",
                        "vvvVV",
                        a -> timing(a, 4).futureValue(a.number(0), a.number(1), a.number(2), a.number(3, 0))),
                numeric(
                        "PMT",
                        "vvvVV",
                        a -> timing(a, 4).payment(a.number(0), a.number(1), a.number(2), a.number(3, 0))),
                numeric(
                        "NPER",
                        "vvvVV",
                        a -> timing(a, 4).periods(a.number(0), a.number(1), a.number(2), a.number(3, 0))),
                numeric("RATE", "vvvVVV", FinancialFunctions::rate).costing(SEARCH_COST),
                numeric("IPMT", "vvvvVV", FinancialFunctions::interest),
                numeric("PPMT", "vvvvVV", FinancialFunctions::principal),
                numeric("NPV", "vl*", a -> CashFlows.of(a.numbersFrom(1)).npv(discountRate(a)) / (1 + a.number(0))),
                numeric("IRR", "lV", a -> solved(a, mixedFlows(a).irr(a.number(1, USUAL_GUESS))))
                        .costing(IRR_COST),
                numeric("MIRR", "lvv", a -> solved(a, mixedFlows(a).mirr(a.number(1), a.number(2)))),
                numeric("XNPV", "vll", a -> dated(a, 1).npv(discountRate(a))).costing(DATED_COST),
                numeric("XIRR", "llV", FinancialFunctions::datedRate).costing(SEARCH_COST / 2),
                numeric("PAYBACK", "l", FinancialFunctions::payback),
                numeric("SLN", "vvv", FinancialFunctions::straightLine),
                numeric("EFFECT", "vv", a -> Math.pow(1 + a.number(0) / compoundings(a), a.whole(1)) - 1),
                numeric("NOMINAL", "vv", a -> (Math.pow(1 + a.number(0), 1.0 / compoundings(a)) - 1) * a.whole(1)),
                numeric("RRI", "vvv", FinancialFunctions::growthRate));
    }

    private static Annuity timing(Arguments a, int position) {
        return a.number(position, 0) == 0 ? Annuity.ORDINARY : Annuity.DUE;
    }

    private static double rate(Arguments a) {
        a.require(a.number(0) > 0, "formula.fault.periods");
        return solved(
                a, timing(a, 4).rate(a.number(0), a.number(1), a.number(2), a.number(3, 0), a.number(5, USUAL_GUESS)));
    }

    private static double interest(Arguments a) {
        a.require(a.number(1) >= 1 && a.number(1) <= a.number(2), "formula.fault.period");
        return timing(a, 5).interest(a.number(0), a.number(1), a.number(2), a.number(3), a.number(4, 0));
    }

    private static double principal(Arguments a) {
        return timing(a, 5).payment(a.number(0), a.number(2), a.number(3), a.number(4, 0)) - interest(a);
    }

    private static double discountRate(Arguments a) {
        if (a.number(0) == -1) {
            throw new Failure(Faults.DIVISION_BY_ZERO);
        }
        return a.number(0);
    }

    private static CashFlows mixedFlows(Arguments a) {
        double[] flows = a.list(0);
        requireBothSigns(a, flows);
        return CashFlows.of(flows);
    }

    private static void requireBothSigns(Arguments a, double[] flows) {
        a.require(StatUtils.min(flows) < 0 && StatUtils.max(flows) > 0, "formula.fault.signs");
    }

    private static DatedFlows dated(Arguments a, int position) {
        double[][] pairs = a.pairs(position, position + 1);
        double[] days = pairs[1];
        a.require(
                days.length > 0 && Arrays.stream(days).allMatch(day -> day >= Math.max(0, Math.floor(days[0]))),
                "formula.fault.dates");
        return DatedFlows.of(pairs[0], days);
    }

    private static double datedRate(Arguments a) {
        requireBothSigns(a, a.list(0));
        return solved(a, dated(a, 0).irr(a.number(2, USUAL_GUESS)));
    }

    private static double solved(Arguments a, OptionalDouble rate) {
        a.require(rate.isPresent(), "formula.fault.no-rate");
        return rate.getAsDouble();
    }

    private static double payback(Arguments a) {
        OptionalDouble periods = CashFlows.of(a.list(0)).payback();
        a.require(periods.isPresent(), "formula.fault.no-payback");
        return periods.getAsDouble();
    }

    private static double straightLine(Arguments a) {
        if (a.number(2) == 0) {
            throw new Failure(Faults.DIVISION_BY_ZERO);
        }
        return (a.number(0) - a.number(1)) / a.number(2);
    }

    private static int compoundings(Arguments a) {
        a.require(a.number(0) > 0 && a.whole(1) > 0, "formula.fault.not-positive");
        return a.whole(1);
    }

    private static double growthRate(Arguments a) {
        a.require(a.number(0) > 0, "formula.fault.periods");
        return Math.pow(a.number(2) / a.number(1), 1 / a.number(0)) - 1;
    }
}
