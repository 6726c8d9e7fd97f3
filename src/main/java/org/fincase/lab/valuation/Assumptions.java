package org.fincase.lab.valuation;

import static org.fincase.lab.valuation.ValuationFields.BETA;
import static org.fincase.lab.valuation.ValuationFields.DEBT_COST;
import static org.fincase.lab.valuation.ValuationFields.DEBT_WEIGHT;
import static org.fincase.lab.valuation.ValuationFields.FIRST_GROWTH;
import static org.fincase.lab.valuation.ValuationFields.FIRST_YEARS;
import static org.fincase.lab.valuation.ValuationFields.LONG_GROWTH;
import static org.fincase.lab.valuation.ValuationFields.OWN_EQUITY_COST;
import static org.fincase.lab.valuation.ValuationFields.PREFERRED_COST;
import static org.fincase.lab.valuation.ValuationFields.PREFERRED_WEIGHT;
import static org.fincase.lab.valuation.ValuationFields.PREMIUM;
import static org.fincase.lab.valuation.ValuationFields.PRICE;
import static org.fincase.lab.valuation.ValuationFields.RISK_FREE;
import static org.fincase.lab.valuation.ValuationFields.SECOND_GROWTH;
import static org.fincase.lab.valuation.ValuationFields.SECOND_YEARS;
import static org.fincase.lab.valuation.ValuationFields.SHARES;
import static org.fincase.lab.valuation.ValuationFields.TAX;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fincase.finance.CostOfCapital;
import org.fincase.finance.Forecast;
import org.fincase.lab.form.Block;
import org.fincase.lab.form.Field;
import org.fincase.lab.form.Form;
import org.fincase.text.Message;
import org.fincase.text.Phrase;
import org.fincase.text.Unit;

/** What every method rests on: the share, the cost of capital and the path of growth. A value at fault is NaN. */
record Assumptions(double shares, double price, CostOfCapital capital, List<Stage> stages, double longGrowth) {
    record Stage(double years, double growth) {}

    static Assumptions read(Form form) {
        double shares = form.number(SHARES);
        double price = form.number(PRICE, Double.NaN);
        List<Stage> stages = List.of(stage(form, FIRST_YEARS, FIRST_GROWTH), stage(form, SECOND_YEARS, SECOND_GROWTH));
        double longGrowth = form.number(LONG_GROWTH);
        return new Assumptions(shares, price, capital(form), stages, longGrowth);
    }

    private static Stage stage(Form form, Field years, Field growth) {
        double count = form.number(years, 0);
        return new Stage(count, count == 0 ? 0 : form.number(growth));
    }

    private static CostOfCapital capital(Form form) {
        double equityCost = form.isBlank(OWN_EQUITY_COST)
                ? CostOfCapital.capm(form.number(RISK_FREE), form.number(BETA), form.number(PREMIUM))
                : form.number(OWN_EQUITY_COST);
        if (equityCost <= 0) {
            form.fault(BETA, Message.of("valuation.fault.equity-cost", percent(equityCost)));
            equityCost = Double.NaN;
        }
        double debt = form.number(DEBT_WEIGHT, 0);
        double preferred = form.number(PREFERRED_WEIGHT, 0);
        if (debt + preferred >= 1) {
            form.fault(DEBT_WEIGHT, Message.of("valuation.fault.weights", percent(debt + preferred)));
            debt = Double.NaN;
        }
        return new CostOfCapital(
                equityCost,
                debt == 0 ? 0 : form.number(DEBT_COST),
                form.number(TAX),
                debt,
                preferred == 0 ? 0 : form.number(PREFERRED_COST),
                preferred);
    }

    void report(Form form) {
        if (!Form.usable(capital.wacc())) {
            form.suspend(ValuationLab.CAPITAL);
            return;
        }
        form.report(
                ValuationLab.CAPITAL,
                new Block.Grid(
                        Message.of("valuation.sources"),
                        Stream.of(
                                        "valuation.source",
                                        "lab.weight",
                                        "valuation.cost-after-tax",
                                        "valuation.contribution")
                                .<Phrase>map(Message::of)
                                .toList(),
                        List.of(
                                source("valuation.source.equity", capital.equityWeight(), capital.equityCost()),
                                source("valuation.source.debt", capital.debtWeight(), capital.debtCostAfterTax()),
                                source(
                                        "valuation.source.preferred",
                                        capital.preferredWeight(),
                                        capital.preferredCost()))),
                Block.Figures.of(
                        Block.Line.of("valuation.equity-cost", capital.equityCost(), Unit.PERCENT)
                                .stressed(),
                        Block.Line.of("valuation.wacc", capital.wacc(), Unit.PERCENT)
                                .stressed()),
                Block.Remark.note("valuation.which-rate"));
    }

    private static List<Phrase> source(String key, double weight, double cost) {
        return List.of(
                Message.of(key), percent(weight), percent(weight == 0 ? Double.NaN : cost), percent(weight * cost));
    }

    /** This year's flow, grown through the stages. */
    Optional<Forecast> grow(double current) {
        Forecast forecast = Forecast.from(current);
        for (Stage stage : stages) {
            if (!Form.usable(current, stage.years(), stage.growth())) {
                return Optional.empty();
            }
            forecast = forecast.growing((int) stage.years(), stage.growth());
        }
        return Optional.of(forecast);
    }

    /** From billion dong for the whole firm to dong for one share. */
    double perShare(double billions) {
        return billions * Unit.VND_BILLION.scale() / shares;
    }

    static Phrase percent(double rate) {
        return Block.figure(rate, Unit.PERCENT);
    }
}
