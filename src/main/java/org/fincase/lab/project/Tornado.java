package org.fincase.lab.project;

import static org.fincase.lab.project.ProjectLab.TORNADO;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fincase.exercise.Plot;
import org.fincase.finance.CashFlows;
import org.fincase.lab.form.Block;
import org.fincase.lab.form.Block.Line;
import org.fincase.lab.form.Field;
import org.fincase.lab.form.Form;
import org.fincase.lab.form.Range;
import org.fincase.text.Message;
import org.fincase.text.Phrase;
import org.fincase.text.Text;
import org.fincase.text.Unit;

/** How far the NPV moves when one estimate at a time is wrong, from the most telling estimate down. */
public final class Tornado {
    public static final Field FLOW_SWING = Field.percent("project.flow-swing", Range.SHARE, "20");
    public static final Field RATE_SWING =
            Field.percent("project.rate-swing", Range.of(0, 0.5), "3").hinted("project.rate-swing.hint");

    private static final int MOST_BARS = 8;

    /** The change in NPV when the estimate is lower, and when it is higher. */
    private record Bar(Phrase label, double lower, double higher) {}

    private Tornado() {}

    static void addTo(Form form, Project project, double rate) {
        double swing = form.number(FLOW_SWING);
        double rateSwing = form.number(RATE_SWING);
        if (rate - rateSwing <= -1) {
            form.fault(RATE_SWING, Message.of("project.fault.rate-swing"));
        }
        if (form.isAtFault(FLOW_SWING) || form.isAtFault(RATE_SWING)) {
            form.suspend(TORNADO);
            return;
        }
        CashFlows flows = project.flows();
        double npv = flows.npv(rate);
        double[] present = flows.discounted(rate).toArray();
        double inflows = sum(present, year -> year > 0 && present[year] > 0);
        List<Bar> bars = new ArrayList<>(List.of(
                bar(Message.of("project.later-inflows"), swing * inflows),
                bar(Message.of("project.later-outflows"), swing * sum(present, year -> year > 0 && present[year] < 0)),
                new Bar(
                        Message.of("project.rate"),
                        flows.npv(rate - rateSwing) - npv,
                        flows.npv(rate + rateSwing) - npv)));
        for (int year = 0; year < present.length; year++) {
            bars.add(bar(
                    year == 0 && present[0] < 0 ? Message.of("project.outlay") : Message.of("project.flow-of", year),
                    swing * present[year]));
        }
        List<Bar> widest = bars.stream()
                .filter(bar -> bar.lower() != bar.higher())
                .sorted(Comparator.comparingDouble(bar -> -Math.abs(bar.higher() - bar.lower())))
                .limit(MOST_BARS)
                .toList();
        form.report(
                TORNADO,
                new Block.Chart(plot(project, widest)),
                Block.Figures.of(
                        Line.of("project.base-npv", project.amount(npv)),
                        Line.of("project.break-even.inflows", -npv / inflows, Unit.PERCENT),
                        Line.of(
                                "project.break-even.outlay",
                                present[0] < 0 ? -npv / present[0] : Double.NaN,
                                Unit.PERCENT)));
    }

    private static Bar bar(Phrase label, double change) {
        return new Bar(label, -change, change);
    }

    private static double sum(double[] present, IntPredicate years) {
        return IntStream.range(0, present.length)
                .filter(years)
                .mapToDouble(year -> present[year])
                .sum();
    }

    private static Plot plot(Project project, List<Bar> bars) {
        return new Plot(
                Message.of("project.tornado", project.name()),
                Text.EMPTY,
                new Plot.Axis(Message.of("project.estimate"), Unit.NUMBER),
                new Plot.Axis(Message.of("project.npv-change"), Unit.NUMBER),
                bars.stream().map(Bar::label).toList(),
                List.of(
                        new Plot.Series(
                                Message.of("project.higher"),
                                Plot.Type.BAR,
                                List.of(),
                                bars.stream().map(Bar::higher).toList(),
                                true,
                                List.of()),
                        new Plot.Series(
                                Message.of("project.lower"),
                                Plot.Type.BAR,
                                List.of(),
                                bars.stream().map(Bar::lower).toList(),
                                true,
                                List.of())),
                true);
    }
}
