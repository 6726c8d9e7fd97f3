package org.fincase.lab.valuation;

import static org.fincase.lab.valuation.ValuationFields.BORROWED;
import static org.fincase.lab.valuation.ValuationFields.CASH;
import static org.fincase.lab.valuation.ValuationFields.DEBT;
import static org.fincase.lab.valuation.ValuationFields.DEPRECIATION;
import static org.fincase.lab.valuation.ValuationFields.DIVIDEND;
import static org.fincase.lab.valuation.ValuationFields.DIVIDENDS;
import static org.fincase.lab.valuation.ValuationFields.EBIT;
import static org.fincase.lab.valuation.ValuationFields.EQUITY_FLOWS;
import static org.fincase.lab.valuation.ValuationFields.FIRM_FLOWS;
import static org.fincase.lab.valuation.ValuationFields.INTEREST;
import static org.fincase.lab.valuation.ValuationFields.INVESTMENT;
import static org.fincase.lab.valuation.ValuationFields.LONG_GROWTH;
import static org.fincase.lab.valuation.ValuationFields.PREFERRED_DIVIDENDS;
import static org.fincase.lab.valuation.ValuationFields.REPAID;
import static org.fincase.lab.valuation.ValuationFields.WORKING_CAPITAL;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.fincase.finance.Forecast;
import org.fincase.lab.form.Block;
import org.fincase.lab.form.Block.Line;
import org.fincase.lab.form.Block.Remark;
import org.fincase.lab.form.Field;
import org.fincase.lab.form.Form;
import org.fincase.text.Message;
import org.fincase.text.Unit;

/** The dividend discount model, and free cash flow to the firm and to equity. Each grows this year's flow, or takes a forecast. */
final class FlowMethods {
    private final Form form;
    private final Assumptions given;
    private final List<Discounted> valued = new ArrayList<>();

    private FlowMethods(Form form, Assumptions given) {
        this.form = form;
        this.given = given;
    }

    /** Reports each, and returns those that gave a value. */
    static List<Discounted> addTo(Form form, Assumptions given) {
        FlowMethods methods = new FlowMethods(form, given);
        methods.dividends();
        double toFirm = form.isBlank(EBIT)
                ? Double.NaN
                : form.number(EBIT) * (1 - given.capital().tax())
                        + form.number(DEPRECIATION, 0)
                        - form.number(INVESTMENT, 0)
                        - form.number(WORKING_CAPITAL, 0);
        methods.firm(toFirm);
        methods.equity(toFirm);
        return methods.valued;
    }

    private void dividends() {
        String part = ValuationLab.DIVIDEND_MODEL;
        forecast(part, DIVIDEND, form.number(DIVIDEND, Double.NaN), DIVIDENDS)
                .map(forecast -> new Discounted(
                        "valuation.method.ddm",
                        forecast,
                        Unit.VND,
                        equityCost(),
                        given.longGrowth(),
                        DoubleUnaryOperator.identity()))
                .filter(method -> works(part, method, "valuation.fault.growth-equity"))
                .ifPresent(method -> report(part, method, List.of()));
    }

    private void firm(double current) {
        String part = ValuationLab.FLOW_TO_FIRM;
        double netDebt = form.number(DEBT, 0) - form.number(CASH, 0);
        showCurrent(part, "valuation.fcff", current, FIRM_FLOWS);
        forecast(part, EBIT, current, FIRM_FLOWS)
                .map(forecast -> new Discounted(
                        "valuation.method.fcff",
                        forecast,
                        Unit.VND_BILLION,
                        given.capital().wacc(),
                        given.longGrowth(),
                        firm -> given.perShare(firm - netDebt)))
                .filter(method -> works(part, method, "valuation.fault.growth-wacc"))
                .ifPresent(method -> report(
                        part,
                        method,
                        List.of(
                                Line.of("valuation.firm-value", method.value(), Unit.VND_BILLION),
                                Line.of("valuation.net-debt", netDebt, Unit.VND_BILLION),
                                Line.of("valuation.equity-value", method.value() - netDebt, Unit.VND_BILLION))));
    }

    private void equity(double toFirm) {
        String part = ValuationLab.FLOW_TO_EQUITY;
        double current = toFirm
                - form.number(INTEREST, 0) * (1 - given.capital().tax())
                - form.number(PREFERRED_DIVIDENDS, 0)
                + form.number(BORROWED, 0)
                - form.number(REPAID, 0);
        showCurrent(part, "valuation.fcfe", current, EQUITY_FLOWS);
        forecast(part, EBIT, current, EQUITY_FLOWS)
                .map(forecast -> new Discounted(
                        "valuation.method.fcfe",
                        forecast,
                        Unit.VND_BILLION,
                        equityCost(),
                        given.longGrowth(),
                        given::perShare))
                .filter(method -> works(part, method, "valuation.fault.growth-equity"))
                .ifPresent(method -> report(
                        part, method, List.of(Line.of("valuation.equity-value", method.value(), Unit.VND_BILLION))));
    }

    private double equityCost() {
        return given.capital().equityCost();
    }

    private void showCurrent(String part, String labelKey, double current, Field own) {
        if (form.isBlank(own) && Form.usable(current)) {
            form.report(part, Block.Figures.of(Line.of(labelKey, current, Unit.VND_BILLION)));
        }
    }

    private Optional<Forecast> forecast(String part, Field base, double current, Field own) {
        if (form.isBlank(base) && form.isBlank(own)) {
            form.report(part, Remark.note("valuation.skipped", base.label()));
            return Optional.empty();
        }
        Optional<Forecast> forecast = form.isBlank(own)
                ? given.grow(current)
                : Optional.of(form.list(own)).filter(flows -> !flows.isEmpty()).map(Forecast::of);
        if (forecast.isEmpty()) {
            form.suspend(part);
        } else if (forecast.get().last() <= 0) {
            form.report(part, Remark.warning("valuation.negative-for-ever"));
            return Optional.empty();
        }
        return forecast;
    }

    private boolean works(String part, Discounted method, String growthFaultKey) {
        if (Form.usable(method.rate(), method.growth()) && !Form.usable(method.value())) {
            form.fault(LONG_GROWTH, Message.of(growthFaultKey, Assumptions.percent(method.rate())));
        }
        if (!Form.usable(method.shareValue())) {
            form.suspend(part);
        }
        return Form.usable(method.shareValue());
    }

    private void report(String part, Discounted method, List<Line> steps) {
        List<Line> lines = new ArrayList<>(steps);
        lines.add(method.terminalShare());
        lines.add(
                Line.of("valuation.share-value", method.shareValue(), Unit.VND).stressed());
        form.report(part, method.timeline(), new Block.Figures(lines));
        if (method.shareValue() <= 0) {
            form.report(part, Remark.warning("valuation.worthless"));
        }
        valued.add(method);
    }
}
