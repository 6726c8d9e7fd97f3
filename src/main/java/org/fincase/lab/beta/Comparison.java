package org.fincase.lab.beta;

import static org.fincase.lab.beta.BetaLab.COMPARISON;
import static org.fincase.lab.beta.EstimateReport.beta;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.fincase.exercise.Plot;
import org.fincase.exercise.Plot.Axis;
import org.fincase.exercise.Plot.Series;
import org.fincase.finance.Regression;
import org.fincase.lab.form.Block;
import org.fincase.lab.form.Block.Remark;
import org.fincase.lab.form.Form;
import org.fincase.text.Message;
import org.fincase.text.Phrase;
import org.fincase.text.Text;
import org.fincase.text.Unit;

/** All the shares together: a table from the highest beta down, and the security market line. */
final class Comparison {
    private static final int MOST_WARNINGS = 12;

    private Comparison() {}

    static void addTo(Form form, List<Estimate> estimates, Capm capm) {
        List<Estimate> ranked = estimates.stream()
                .filter(estimate -> estimate.failure().isEmpty())
                .sorted(Comparator.comparingDouble(estimate -> -estimate.fit().slope()))
                .toList();
        List<Estimate> traded =
                ranked.stream().filter(estimate -> !estimate.isBarelyTraded()).toList();
        if (traded.size() > 1) {
            long below = traded.stream()
                    .filter(estimate -> estimate.fit().slope() < 1)
                    .count();
            double mean = traded.stream()
                    .mapToDouble(estimate -> estimate.fit().slope())
                    .average()
                    .orElseThrow();
            Message finding = Message.of(
                    below == traded.size() ? "beta.all-below" : "beta.some-below", below, traded.size(), beta(mean));
            form.report(
                    COMPARISON,
                    new Remark(
                            false, traded.size() == ranked.size() ? finding : Message.of("beta.traded-only", finding)));
        }
        if (estimates.size() > 1) {
            Stream<Estimate> failed =
                    estimates.stream().filter(estimate -> estimate.failure().isPresent());
            addTable(form, Stream.concat(ranked.stream(), failed).toList(), capm);
        }
        if (!traded.isEmpty() && Form.usable(capm.at(1))) {
            form.report(COMPARISON, new Block.Chart(marketLine(traded, capm)));
        } else {
            form.report(COMPARISON, Remark.note("beta.nothing-to-compare"));
        }
    }

    private static void addTable(Form form, List<Estimate> estimates, Capm capm) {
        List<List<Phrase>> rows = new ArrayList<>();
        List<Message> warnings = new ArrayList<>();
        for (Estimate estimate : estimates) {
            List<Message> own = Stream.concat(estimate.warnings().stream(), estimate.failure().stream())
                    .toList();
            rows.add(row(estimate, capm, !own.isEmpty()));
            own.stream().filter(warning -> !warnings.contains(warning)).forEach(warnings::add);
        }
        List<Phrase> header = Stream.of(
                        "beta.action.ticker",
                        "lab.beta",
                        "beta.column.error",
                        "beta.interval",
                        "beta.column.alpha",
                        "beta.r2",
                        "beta.observations",
                        "beta.column.traded",
                        "beta.column.cost")
                .<Phrase>map(Message::of)
                .toList();
        form.report(COMPARISON, new Block.Grid(Message.of("beta.table"), header, rows));
        warnings.stream().limit(MOST_WARNINGS).forEach(warning -> form.report(COMPARISON, new Remark(true, warning)));
        if (warnings.size() > MOST_WARNINGS) {
            form.report(COMPARISON, Remark.warning("beta.more-warnings", warnings.size() - MOST_WARNINGS));
        }
    }

    private static List<Phrase> row(Estimate estimate, Capm capm, boolean doubtful) {
        Regression fit = estimate.fit();
        List<Phrase> row = new ArrayList<>();
        row.add(doubtful ? Message.of("beta.doubtful", estimate.ticker()) : Text.of(estimate.ticker()));
        boolean fitted = estimate.failure().isEmpty();
        if (fitted) {
            Regression.Interval interval = fit.slopeInterval(EstimateReport.CONFIDENCE);
            row.add(new Block.Stressed(beta(fit.slope())));
            row.add(beta(fit.slopeError()));
            row.add(Message.of("lab.span", beta(interval.low()), beta(interval.high())));
            row.add(Block.figure(fit.intercept(), Unit.PERCENT, 3));
            row.add(beta(fit.rSquared()));
        } else {
            row.addAll(Collections.nCopies(5, beta(Double.NaN)));
        }
        row.add(Block.figure(fit.n(), Unit.NUMBER, 0));
        row.add(Block.figure(estimate.tradedShare(), Unit.PERCENT, 0));
        row.add(Block.figure(fitted ? capm.at(fit.slope()) : Double.NaN, Unit.PERCENT));
        return row;
    }

    private static Plot marketLine(List<Estimate> ranked, Capm capm) {
        List<Double> betas =
                ranked.stream().map(estimate -> estimate.fit().slope()).toList();
        List<Double> ends = List.of(Math.min(0, Collections.min(betas)), Math.max(1, Collections.max(betas)) + 0.2);
        List<String> tickers = ranked.stream().map(Estimate::ticker).toList();
        return new Plot(
                Message.of("beta.sml"),
                Message.of("beta.sml.note"),
                new Axis(Message.of("lab.beta"), Unit.NUMBER),
                new Axis(Message.of("beta.column.cost"), Unit.PERCENT),
                List.of(),
                List.of(
                        Series.of(
                                Message.of("beta.sml"),
                                Plot.Type.LINE,
                                ends,
                                ends.stream().map(capm::at).toList()),
                        new Series(
                                Message.of("beta.sml.shares"),
                                Plot.Type.SCATTER,
                                betas,
                                betas.stream().map(capm::at).toList(),
                                false,
                                tickers),
                        Series.of(Message.of("beta.sml.market"), Plot.Type.SCATTER, List.of(1.0), List.of(capm.at(1)))),
                false);
    }
}
