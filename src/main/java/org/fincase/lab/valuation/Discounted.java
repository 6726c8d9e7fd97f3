package org.fincase.lab.valuation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.fincase.finance.CashFlows;
import org.fincase.finance.Forecast;
import org.fincase.lab.form.Block;
import org.fincase.lab.form.Block.Line;
import org.fincase.text.Message;
import org.fincase.text.Phrase;
import org.fincase.text.Text;
import org.fincase.text.Unit;

/**
 * A method that discounts a forecast: of dividends, or of free cash flows.
 *
 * @param unit of the flows
 * @param toShare from the present value of the flows to dong for one share
 */
record Discounted(
        String nameKey, Forecast forecast, Unit unit, double rate, double growth, DoubleUnaryOperator toShare) {
    double value() {
        return forecast.value(rate, growth);
    }

    double shareValue() {
        return shareValue(rate, growth);
    }

    double shareValue(double otherRate, double otherGrowth) {
        return toShare.applyAsDouble(forecast.value(otherRate, otherGrowth));
    }

    /** Each year's flow and then the terminal value, with their present values. */
    Block timeline() {
        List<List<Phrase>> rows = new ArrayList<>();
        List<Double> years = forecast.years();
        double[] present = CashFlows.of(Stream.concat(Stream.of(0.0), years.stream())
                        .mapToDouble(flow -> flow)
                        .toArray())
                .discounted(rate)
                .toArray();
        for (int year = 1; year <= years.size(); year++) {
            rows.add(List.of(Text.of(Integer.toString(year)), amount(years.get(year - 1)), amount(present[year])));
        }
        rows.add(List.of(
                Message.of("valuation.terminal", years.size()),
                amount(forecast.terminalValue(rate, growth)),
                amount(forecast.presentValueOfRest(rate, growth))));
        return new Block.Grid(
                Message.of("valuation.timeline", Assumptions.percent(rate), unit.sign()),
                Stream.of("lab.year", "lab.flow", "lab.present-value")
                        .<Phrase>map(Message::of)
                        .toList(),
                rows);
    }

    Line terminalShare() {
        return Line.of(
                "valuation.terminal-share",
                Block.figure(forecast.presentValueOfRest(rate, growth) / value(), Unit.PERCENT, 0));
    }

    private Phrase amount(double value) {
        return Block.figure(value, Unit.NUMBER, unit.usualDecimals());
    }
}
