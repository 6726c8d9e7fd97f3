package org.fincase.lab.project;

import static org.fincase.lab.project.ProjectLab.CRITERIA;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fincase.finance.Annuity;
import org.fincase.lab.form.Block;
import org.fincase.lab.form.Block.Remark;
import org.fincase.lab.form.Form;
import org.fincase.text.Message;
import org.fincase.text.Phrase;
import org.fincase.text.Text;
import org.fincase.text.Unit;

/** Every criterion for every project, and in words what they decide and where they mislead. */
record Criteria(List<Project> projects, double rate, double reinvestment) {
    /** An NPV this small against the first flow is rounding noise. */
    private static final double NOISE = 1e-10;

    void addTo(Form form) {
        List<List<Phrase>> rows = new ArrayList<>(List.of(
                row("project.npv", project -> new Block.Stressed(project.amount(npv(project)))),
                row("project.irr", project -> rates(project.flows().irrs())),
                row("project.mirr", project -> orNone(project.flows().mirr(rate, reinvestment), Unit.PERCENT, 2)),
                row("project.index", project -> orNone(project.flows().profitabilityIndex(rate), Unit.NUMBER, 3)),
                row("project.payback", project -> years(project.flows().payback())),
                row(
                        "project.discounted-payback",
                        project -> years(project.flows().discountedPayback(rate)))));
        boolean livesDiffer = projects.stream().map(Project::life).distinct().count() > 1;
        if (livesDiffer) {
            rows.add(row(
                    "project.annual",
                    project -> project.amount(-Annuity.ORDINARY.payment(rate, project.life(), npv(project), 0))));
        }
        List<Phrase> header = Stream.<Phrase>concat(
                        Stream.of(Message.of("project.criterion")),
                        projects.stream().map(project -> Text.of(project.name())))
                .toList();
        form.report(CRITERIA, new Block.Grid(Message.of("project.at-rate", percent(rate)), header, rows));
        projects.forEach(project -> explainIrr(form, project));
        decide(form);
        if (livesDiffer) {
            form.report(CRITERIA, Remark.note("project.lives-differ"));
        }
    }

    static Block yearByYear(Project project, double rate) {
        double[] flows = project.flows().toArray();
        double[] present = project.flows().discounted(rate).toArray();
        List<List<Phrase>> rows = new ArrayList<>();
        double sum = 0;
        double presentSum = 0;
        for (int year = 0; year < flows.length; year++) {
            sum += flows[year];
            presentSum += present[year];
            rows.add(List.of(
                    Text.of(Integer.toString(year)),
                    project.amount(flows[year]),
                    project.amount(sum),
                    project.amount(present[year]),
                    project.amount(presentSum)));
        }
        return new Block.Grid(
                Text.of(project.name()),
                Stream.of(
                                "lab.year",
                                "lab.flow",
                                "project.cumulative",
                                "lab.present-value",
                                "project.cumulative-present")
                        .<Phrase>map(Message::of)
                        .toList(),
                rows);
    }

    private void explainIrr(Form form, Project project) {
        List<Double> irrs = project.flows().irrs();
        double[] flows = Arrays.stream(project.flows().toArray())
                .filter(flow -> flow != 0)
                .toArray();
        if (irrs.isEmpty()) {
            boolean oneSign = Arrays.stream(flows).map(Math::signum).distinct().count() == 1;
            form.report(CRITERIA, Remark.warning(oneSign ? "project.one-sign" : "project.no-irr", project.name()));
        } else if (irrs.size() > 1) {
            form.report(CRITERIA, Remark.warning("project.several-irrs", project.name(), irrs.size()));
        } else if (flows[0] > 0) {
            form.report(CRITERIA, Remark.warning("project.borrowing", project.name()));
        }
    }

    private void decide(Form form) {
        List<Project> worthwhile = projects.stream()
                .filter(project ->
                        npv(project) > NOISE * Math.abs(project.flows().toArray()[0]))
                .toList();
        if (worthwhile.isEmpty()) {
            form.report(CRITERIA, Remark.note("project.take-none"));
            return;
        }
        String names = worthwhile.stream().map(Project::name).collect(Collectors.joining(", "));
        Project best = Collections.max(worthwhile, Comparator.comparingDouble(this::npv));
        form.report(
                CRITERIA,
                projects.size() == 1
                        ? Remark.note("project.take-it", names)
                        : Remark.note("project.take", names, best.name()));
        if (worthwhile.stream().allMatch(project -> project.flows().irrs().size() == 1)) {
            Project byIrr = Collections.max(
                    worthwhile,
                    Comparator.comparing(project -> project.flows().irrs().get(0)));
            if (npv(byIrr) < npv(best)) {
                form.report(CRITERIA, Remark.warning("project.conflict", byIrr.name(), best.name()));
            }
        }
    }

    private List<Phrase> row(String labelKey, Function<Project, Phrase> cell) {
        return Stream.<Phrase>concat(
                        Stream.of(Message.of(labelKey)), projects.stream().map(cell))
                .toList();
    }

    private double npv(Project project) {
        return project.flows().npv(rate);
    }

    static Phrase rates(List<Double> rates) {
        return rates.stream()
                .map(Criteria::percent)
                .reduce((left, right) -> Message.of("project.and", left, right))
                .orElse(Message.of("project.none"));
    }

    static Phrase percent(double rate) {
        return Block.figure(rate, Unit.PERCENT);
    }

    private static Phrase orNone(OptionalDouble value, Unit unit, int decimals) {
        return Block.figure(value.orElse(Double.NaN), unit, decimals);
    }

    private static Phrase years(OptionalDouble payback) {
        return payback.isPresent() ? Block.figure(payback.getAsDouble(), Unit.NUMBER) : Message.of("project.never");
    }
}
