package org.fincase.lab.project;

import static org.fincase.lab.project.ProjectLab.PROFILES;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fincase.exercise.Plot;
import org.fincase.exercise.Plot.Series;
import org.fincase.lab.form.Block;
import org.fincase.lab.form.Form;
import org.fincase.text.Message;
import org.fincase.text.Phrase;
import org.fincase.text.Text;
import org.fincase.text.Unit;

/** Each project's NPV against the discount rate, and the rates at which two projects change places. */
final class Profiles {
    private static final int STEPS = 60;
    /** An IRR or a crossover above this is listed, but does not stretch the chart. */
    private static final double HIGHEST_DRAWN = 5;

    private Profiles() {}

    static void addTo(Form form, List<Project> projects, double rate) {
        List<List<Phrase>> pairs = new ArrayList<>();
        List<Double> crossingRates = new ArrayList<>();
        List<Double> crossingValues = new ArrayList<>();
        for (int first = 0; first < projects.size(); first++) {
            Project one = projects.get(first);
            for (Project other : projects.subList(first + 1, projects.size())) {
                List<Double> crossovers = one.flows().crossovers(other.flows());
                pairs.add(List.of(Message.of("project.pair", one.name(), other.name()), Criteria.rates(crossovers)));
                crossovers.stream().filter(at -> at >= 0 && at <= HIGHEST_DRAWN).forEach(at -> {
                    crossingRates.add(at);
                    crossingValues.add(one.flows().npv(at));
                });
            }
        }
        double highest = Stream.concat(
                        crossingRates.stream(), projects.stream().flatMap(project -> project.flows().irrs().stream()))
                .filter(at -> at <= HIGHEST_DRAWN)
                .reduce(Math.max(rate, 0.1), Math::max);
        double from = Math.min(0, rate);
        double to = Math.ceil(highest * 1.15 * 20) / 20;
        List<Double> rates = IntStream.rangeClosed(0, STEPS)
                .mapToObj(step -> from + (to - from) * step / STEPS)
                .toList();
        List<Series> series = new ArrayList<>();
        projects.forEach(project -> series.add(Series.of(
                Text.of(project.name()),
                Plot.Type.LINE,
                rates,
                rates.stream().map(project.flows()::npv).toList())));
        if (!crossingRates.isEmpty()) {
            series.add(Series.of(Message.of("project.crossover"), Plot.Type.SCATTER, crossingRates, crossingValues));
        }
        form.report(
                PROFILES,
                new Block.Chart(new Plot(
                        Message.of("project.profiles"),
                        Message.of("project.profiles.note"),
                        new Plot.Axis(Message.of("project.rate"), Unit.PERCENT),
                        new Plot.Axis(Message.of("project.npv"), Unit.NUMBER),
                        List.of(),
                        series,
                        false)));
        if (!pairs.isEmpty()) {
            form.report(
                    PROFILES,
                    new Block.Grid(
                            Text.EMPTY,
                            List.of(Message.of("project.projects"), Message.of("project.crossover")),
                            pairs));
        }
    }
}
