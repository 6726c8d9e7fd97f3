package org.fincase.lab.valuation;

import static org.fincase.lab.valuation.ValuationFields.EPS;
import static org.fincase.lab.valuation.ValuationFields.PAYOUT;
import static org.fincase.lab.valuation.ValuationFields.PEER_PE;
import static org.fincase.lab.valuation.ValuationFields.ROE;
import static org.fincase.lab.valuation.ValuationLab.EARNINGS;

import java.util.List;
import org.fincase.finance.Forecast;
import org.fincase.lab.form.Block;
import org.fincase.lab.form.Block.Line;
import org.fincase.lab.form.Block.Remark;
import org.fincase.lab.form.Form;
import org.fincase.text.Message;
import org.fincase.text.Unit;

/** The P/E that payout and growth justify, and the P/E of peers. Both apply to this year's earnings. */
final class EarningsMethod {
    private EarningsMethod() {}

    static List<Valued> addTo(Form form, Assumptions given) {
        if (form.isBlank(EPS)) {
            form.report(EARNINGS, Remark.note("valuation.skipped", EPS.label()));
            return List.of();
        }
        double eps = form.number(EPS);
        if (eps <= 0) {
            form.fault(EPS, Message.of("valuation.fault.loss"));
        }
        if (form.isAtFault(EPS)) {
            form.suspend(EARNINGS);
            return List.of();
        }
        double payout = form.number(PAYOUT);
        double growth = form.number(ROE) * (1 - payout);
        double rate = given.capital().equityCost();
        double intrinsic = Forecast.from(payout).value(rate, growth);
        if (Form.usable(rate, growth) && !Form.usable(intrinsic)) {
            form.fault(
                    ROE,
                    Message.of(
                            "valuation.fault.retained-growth", Assumptions.percent(growth), Assumptions.percent(rate)));
        }
        double peers = form.number(PEER_PE, Double.NaN);
        double market = given.price() / eps;
        form.report(
                EARNINGS,
                Block.Figures.of(
                        Line.of("valuation.retained-growth", growth, Unit.PERCENT),
                        Line.of("valuation.intrinsic-pe", intrinsic, Unit.TIMES),
                        Line.of("valuation.intrinsic-peg", peg(intrinsic, growth), Unit.NUMBER),
                        Line.of("valuation.market-pe", market, Unit.TIMES),
                        Line.of("valuation.market-peg", peg(market, growth), Unit.NUMBER),
                        Line.of("valuation.at-intrinsic", intrinsic * eps, Unit.VND)
                                .stressed(),
                        Line.of("valuation.at-peers", peers * eps, Unit.VND).stressed()),
                Remark.note("valuation.peg-note"));
        return List.of(
                new Valued("valuation.method.intrinsic-pe", intrinsic * eps),
                new Valued("valuation.method.peer-pe", peers * eps));
    }

    private static double peg(double pe, double growth) {
        return growth > 0 ? pe / (100 * growth) : Double.NaN;
    }
}
