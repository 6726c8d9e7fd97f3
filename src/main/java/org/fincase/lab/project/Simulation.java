package org.fincase.lab.project;

import static org.fincase.lab.project.ProjectLab.SIMULATION;

import java.util.List;
import java.util.stream.LongStream;
import org.fincase.exercise.Plot;
import org.fincase.finance.NpvSimulation;
import org.fincase.lab.form.Block;
import org.fincase.lab.form.Block.Line;
import org.fincase.lab.form.Field;
import org.fincase.lab.form.Form;
import org.fincase.lab.form.Range;
import org.fincase.text.Message;
import org.fincase.text.Phrase;
import org.fincase.text.Quantity;
import org.fincase.text.Unit;

/** The spread of one project's NPV when all its flows are uncertain at once. */
public final class Simulation {
    public static final int MAX_RUNS = 50_000;

    private static final Field OUTLAY_RISK =
            Field.percent("project.outlay-risk", Range.of(0, 5), "5").hinted("project.risk.hint");
    private static final Field LATER_RISK =
            Field.percent("project.later-risk", Range.of(0, 5), "15").hinted("project.risk.hint");
    private static final Field CORRELATION = Field.number("project.correlation", Unit.NUMBER, Range.of(0, 1), "0.5")
            .hinted("project.correlation.hint");
    private static final Field RUNS =
            Field.number("project.runs", Unit.NUMBER, Range.counting(100, MAX_RUNS), "10,000");
    private static final Field SEED = Field.number("project.seed", Unit.NUMBER, Range.counting(0, 999_999_999), "1")
            .hinted("project.seed.hint");

    public static final List<Field> FIELDS = List.of(OUTLAY_RISK, LATER_RISK, CORRELATION, RUNS, SEED);

    private static final int FEWEST_BARS = 14;

    private Simulation() {}

    static void addTo(Form form, Project project, double rate) {
        NpvSimulation.Risk risk =
                new NpvSimulation.Risk(form.number(OUTLAY_RISK), form.number(LATER_RISK), form.number(CORRELATION));
        double runs = form.number(RUNS);
        double seed = form.number(SEED);
        if (FIELDS.stream().anyMatch(form::isAtFault)) {
            form.suspend(SIMULATION);
            return;
        }
        NpvSimulation drawn = new NpvSimulation(project.flows(), rate, risk, (int) runs, (long) seed);
        form.report(
                SIMULATION,
                Block.Figures.of(
                        Line.of("project.chance-of-loss", Block.figure(drawn.chanceOfLoss(), Unit.PERCENT, 1))
                                .stressed(),
                        Line.of("project.mean", project.amount(drawn.mean())),
                        Line.of("project.deviation", project.amount(drawn.standardDeviation())),
                        Line.of(
                                "project.nine-in-ten",
                                Message.of(
                                        "lab.span",
                                        project.amount(drawn.quantile(0.05)),
                                        project.amount(drawn.quantile(0.95))))));
        double low = drawn.quantile(0.001);
        double high = drawn.quantile(0.999);
        if (high - low > 1e-9 * Math.abs(high)) {
            form.report(SIMULATION, new Block.Chart(histogram(project, drawn, low, high)));
        }
    }

    /** Bars have a round width and one edge at zero, so that none holds both gains and losses. */
    private static Plot histogram(Project project, NpvSimulation drawn, double low, double high) {
        double rough = (high - low) / FEWEST_BARS;
        double power = Math.pow(10, Math.floor(Math.log10(rough)));
        double width = power * (rough >= 5 * power ? 5 : rough >= 2 * power ? 2 : 1);
        List<Long> bars = LongStream.rangeClosed((long) Math.floor(low / width), (long) Math.floor(high / width))
                .boxed()
                .toList();
        return new Plot(
                Message.of("project.histogram", project.name()),
                Message.of("project.histogram.note", width),
                new Plot.Axis(Message.of("project.npv"), Unit.NUMBER),
                new Plot.Axis(Message.of("project.share-of-runs"), Unit.PERCENT),
                bars.stream()
                        .<Phrase>map(bar -> Quantity.of(bar * width, Unit.NUMBER))
                        .toList(),
                List.of(side(drawn, bars, width, false), side(drawn, bars, width, true)),
                false);
    }

    private static Plot.Series side(NpvSimulation drawn, List<Long> bars, double width, boolean losses) {
        List<Double> shares = bars.stream()
                .map(bar -> (bar < 0) == losses ? drawn.shareBetween(bar * width, (bar + 1) * width) : Double.NaN)
                .toList();
        return new Plot.Series(
                Message.of(losses ? "project.losses" : "project.gains"),
                Plot.Type.BAR,
                List.of(),
                shares,
                true,
                List.of());
    }
}
