package org.fincase.lab.beta;

import static org.fincase.lab.beta.BetaLab.ESTIMATE;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.fincase.exercise.Plot;
import org.fincase.exercise.Plot.Axis;
import org.fincase.exercise.Plot.Series;
import org.fincase.finance.Regression;
import org.fincase.lab.form.Block;
import org.fincase.lab.form.Block.Line;
import org.fincase.lab.form.Block.Remark;
import org.fincase.lab.form.Form;
import org.fincase.tabular.Day;
import org.fincase.text.Message;
import org.fincase.text.Phrase;
import org.fincase.text.Text;
import org.fincase.text.Unit;

/** One share's estimate in full: its figures, what they mean, the scatter and the rolling beta. */
final class EstimateReport {
    static final double CONFIDENCE = 0.95;

    private static final int MOST_DOTS = 1500;
    private static final int MOST_ROLLING_POINTS = 200;

    private final Estimate estimate;
    private final Returns returns;
    private final Regression fit;
    private final String index;

    EstimateReport(Estimate estimate, String index) {
        this.estimate = estimate;
        this.returns = estimate.returns();
        this.fit = estimate.fit();
        this.index = index;
    }

    static Phrase beta(double value) {
        return Block.figure(value, Unit.NUMBER, 3);
    }

    /** A rolling length of 0 asks for the usual one. */
    void addTo(Form form, Capm capm, double rollingLength) {
        estimate.failure().ifPresent(why -> form.report(ESTIMATE, new Remark(true, why)));
        estimate.warnings().forEach(warning -> form.report(ESTIMATE, new Remark(true, warning)));
        if (estimate.failure().isPresent()) {
            return;
        }
        Regression.Interval interval = fit.slopeInterval(CONFIDENCE);
        form.report(ESTIMATE, figures(capm, interval), meaning(interval), new Block.Chart(scatter()));
        int usual = switch (returns.period()) {
            case DAY -> 60;
            case WEEK -> 26;
            case MONTH -> 24;
        };
        int length = rollingLength == 0 ? usual : (int) rollingLength;
        if (length >= returns.size()) {
            form.report(ESTIMATE, Remark.note("beta.rolling.too-long", length, returns.size()));
        } else if (Form.usable(rollingLength)) {
            form.report(ESTIMATE, new Block.Chart(rolling(length)));
        }
    }

    private Block figures(Capm capm, Regression.Interval interval) {
        return Block.Figures.of(
                new Line(Message.of("beta.beta-of", estimate.ticker()), beta(fit.slope())).stressed(),
                Line.of("beta.beta-error", beta(fit.slopeError())),
                Line.of("beta.interval", Message.of("lab.span", beta(interval.low()), beta(interval.high()))),
                Line.of("beta.alpha", Block.figure(fit.intercept(), Unit.PERCENT, 3)),
                Line.of("beta.alpha-error", Block.figure(fit.interceptError(), Unit.PERCENT, 3)),
                Line.of("beta.r2", beta(fit.rSquared())),
                Line.of("beta.r2-adjusted", beta(fit.adjustedRSquared())),
                Line.of("beta.observations", Block.figure(fit.n(), Unit.NUMBER, 0)),
                Line.of(
                        "beta.dates",
                        Message.of("lab.span", Day.of(returns.day(0)), Day.of(returns.day(returns.size())))),
                Line.of("beta.cost", capm.at(fit.slope()), Unit.PERCENT).stressed(),
                Line.of(
                        "beta.cost-interval",
                        Message.of(
                                "lab.span",
                                Block.figure(capm.at(interval.low()), Unit.PERCENT),
                                Block.figure(capm.at(interval.high()), Unit.PERCENT))));
    }

    private Block meaning(Regression.Interval interval) {
        String key = interval.low() <= 0 && interval.high() >= 0
                ? "beta.meaning.none"
                : interval.low() > 1
                        ? "beta.meaning.above"
                        : interval.high() < 1 ? "beta.meaning.below" : "beta.meaning.like";
        return Remark.note(key, estimate.ticker(), index, Block.figure(fit.rSquared(), Unit.PERCENT, 0));
    }

    private Plot scatter() {
        int stride = 1 + (returns.size() - 1) / MOST_DOTS;
        List<Integer> shown = IntStream.iterate(0, at -> at < returns.size(), at -> at + stride)
                .boxed()
                .toList();
        List<Double> x = shown.stream().map(returns::ofIndex).toList();
        var reach = x.stream().mapToDouble(value -> value).summaryStatistics();
        List<Double> ends = List.of(reach.getMin(), reach.getMax());
        return new Plot(
                Message.of("beta.scatter", estimate.ticker(), index),
                stride == 1 ? Message.of("beta.scatter.note") : Message.of("beta.scatter.thinned", stride),
                new Axis(Message.of("beta.return-of", index), Unit.PERCENT),
                new Axis(Message.of("beta.return-of", estimate.ticker()), Unit.PERCENT),
                List.of(),
                List.of(
                        Series.of(
                                returns.period().label(),
                                Plot.Type.SCATTER,
                                x,
                                shown.stream().map(returns::ofShare).toList()),
                        Series.of(
                                Message.of("beta.fitted"),
                                Plot.Type.LINE,
                                ends,
                                ends.stream().map(fit::predict).toList())),
                false);
    }

    private Plot rolling(int length) {
        int stride = 1 + (returns.size() - length) / MOST_ROLLING_POINTS;
        List<Integer> ends = IntStream.iterate(returns.size(), end -> end >= length, end -> end - stride)
                .sorted()
                .boxed()
                .toList();
        return Plot.of(
                Message.of("beta.rolling.title", length),
                new Axis(Text.EMPTY, Unit.NUMBER),
                new Axis(Message.of("lab.beta"), Unit.NUMBER),
                ends.stream().<Phrase>map(end -> Day.of(returns.day(end))).toList(),
                List.of(
                        Series.of(
                                Message.of("beta.rolling.series"),
                                Plot.Type.LINE,
                                List.of(),
                                ends.stream()
                                        .map(end -> returns.regression(end - length, end)
                                                .slope())
                                        .toList()),
                        Series.of(
                                Message.of("beta.rolling.whole"),
                                Plot.Type.LINE,
                                List.of(),
                                Collections.nCopies(ends.size(), fit.slope()))));
    }
}
