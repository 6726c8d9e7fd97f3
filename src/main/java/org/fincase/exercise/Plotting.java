package org.fincase.exercise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fincase.formula.Formula;
import org.fincase.formula.Scope;
import org.fincase.formula.Value;
import org.fincase.text.Message;
import org.fincase.text.Numbers;
import org.fincase.text.Phrase;

/** Works out a chart's points for one variant. A point that is an error leaves a gap. */
final class Plotting {
    private final Variant variant;
    private final Chart chart;

    Plotting(Variant variant, Chart chart) {
        this.variant = variant;
        this.chart = chart;
    }

    Plot plot() {
        List<Phrase> categories = chart.positions() instanceof Chart.Categories named
                ? named.names().stream().map(variant::fill).toList()
                : List.of();
        List<Plot.Series> series = new ArrayList<>();
        for (Chart.Series one : chart.series()) {
            List<Double> x = positions(one);
            List<Double> y = new ArrayList<>(numbers(heights(one, x)));
            int count = categories.isEmpty() ? x.size() : categories.size();
            while (y.size() < count) {
                y.add(Double.NaN);
            }
            series.add(new Plot.Series(
                    variant.fill(one.label()), one.type(), x, y.subList(0, count), one.stack(), List.of()));
        }
        return new Plot(
                variant.fill(chart.title()),
                variant.fill(chart.note()),
                axis(chart.x()),
                axis(chart.y()),
                categories,
                series,
                false);
    }

    /** Why a series cannot be drawn as its author meant. */
    Optional<Message> fault(Chart.Series series) {
        List<Double> x = positions(series);
        List<Value> y = heights(series, x);
        int count = chart.positions() instanceof Chart.Categories named
                ? named.names().size()
                : x.size();
        if (y.stream().noneMatch(Value.Num.class::isInstance)) {
            return Values.notNumbers(Value.row(y)).or(() -> Optional.of(Message.of("exercise.value.empty")));
        }
        if (x.stream().anyMatch(position -> position.isNaN())) {
            return Optional.of(Message.of("exercise.check.chart-positions"));
        }
        return y.size() == count
                ? Optional.empty()
                : Optional.of(Message.of("exercise.check.chart-length", y.size(), count));
    }

    private Plot.Axis axis(Chart.Axis axis) {
        return new Plot.Axis(variant.fill(axis.label()), axis.unit());
    }

    private List<Double> positions(Chart.Series series) {
        Formula own = series.x();
        if (own != null) {
            return numbers(own.evaluate(scope(series, Map.of())).cells());
        }
        if (chart.positions() instanceof Chart.Listed listed) {
            return numbers(listed.values().evaluate(variant).cells());
        }
        List<Double> swept = new ArrayList<>();
        if (chart.positions() instanceof Chart.Sweep sweep) {
            double from = Values.number(sweep.from().evaluate(variant));
            double to = Values.number(sweep.to().evaluate(variant));
            for (int point = 0; point < sweep.points(); point++) {
                // Rounded, so that a rate which should meet the growth rate does, and leaves a gap and not a spike.
                swept.add(Numbers.round(from + (to - from) * point / (sweep.points() - 1), 12));
            }
        }
        return swept;
    }

    private List<Value> heights(Chart.Series series, List<Double> positions) {
        List<Value> heights = new ArrayList<>();
        if (series.x() == null && series.y().size() == 1 && chart.positions() instanceof Chart.Sweep sweep) {
            for (double position : positions) {
                heights.addAll(series.y()
                        .get(0)
                        .evaluate(scope(series, Map.of(sweep.name(), Value.of(position))))
                        .cells());
            }
            return heights;
        }
        Scope scope = scope(series, Map.of());
        series.y().forEach(formula -> heights.addAll(formula.evaluate(scope).cells()));
        int count = chart.positions() instanceof Chart.Categories named
                ? named.names().size()
                : positions.size();
        return heights.size() == 1 && series.type() == Plot.Type.LINE
                ? Collections.nCopies(count, heights.get(0))
                : heights;
    }

    private Scope scope(Chart.Series series, Map<String, Value> swept) {
        Map<String, Value> overrides = new HashMap<>(swept);
        series.with().forEach((name, formula) -> overrides.put(name, variant.evaluate(formula, swept)));
        return variant.with(overrides);
    }

    private static List<Double> numbers(List<Value> cells) {
        return Arrays.stream(Value.row(cells).numbers()).boxed().toList();
    }
}
