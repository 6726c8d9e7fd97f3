package org.fincase.lab.project;

import java.util.ArrayList;
import java.util.List;
import org.fincase.finance.CashFlows;
import org.fincase.lab.form.Block.Remark;
import org.fincase.lab.form.Choice.Option;
import org.fincase.lab.form.Export;
import org.fincase.lab.form.Field;
import org.fincase.lab.form.Form;
import org.fincase.lab.form.Outcome;
import org.fincase.lab.form.Range;
import org.fincase.lab.form.Rows;
import org.fincase.tabular.Sheets;
import org.fincase.text.Message;
import org.fincase.text.Text;
import org.fincase.text.Unit;

/** The project lab: its fields, and one calculation of it. The example's projects are invented. */
public final class ProjectLab {
    public static final String CRITERIA = "project.part.criteria";
    public static final String PROFILES = "project.part.profiles";
    public static final String YEARS = "project.part.years";
    public static final String TORNADO = "project.part.tornado";
    public static final String SIMULATION = "project.part.simulation";

    public static final int MAX_PROJECTS = 8;
    private static final List<List<Text>> EXAMPLE = List.of(
            List.of(new Text("Nâng cấp", "Upgrade"), Text.of("-1,200; 650; 500; 300; 150; 100")),
            List.of(new Text("Xưởng mới", "New plant"), Text.of("-1,200; 100; 250; 400; 600; 700")));
    public static final Rows PROJECTS =
            new Rows("projects", EXAMPLE.size(), MAX_PROJECTS, row -> List.of(name(row), flows(row)));

    public static final Field RATE = Field.percent("project.rate", Range.RATE, "10");
    public static final Field REINVESTMENT =
            Field.percent("project.reinvestment", Range.RATE, "").hinted("project.reinvestment.hint");
    public static final Field EXAMINED = Field.of("project.examined", Field.Kind.CHOICE, "");

    private final Form form;
    private final List<Project> projects = new ArrayList<>();
    private final double rate;
    private final double reinvestment;

    public ProjectLab(Form form) {
        this.form = form;
        rate = form.number(RATE);
        reinvestment = form.number(REINVESTMENT, rate);
        form.rows(PROJECTS).forEach(this::read);
        List<Option> options = projects.stream()
                .map(project -> new Option(id(project), Text.of(project.name())))
                .toList();
        String examined = form.choose(EXAMINED, options, projects.isEmpty() ? "" : id(projects.get(0)));
        if (projects.isEmpty() || !Form.usable(rate)) {
            for (String part : List.of(CRITERIA, PROFILES, YEARS, TORNADO, SIMULATION)) {
                form.report(part, Remark.note(projects.isEmpty() ? "project.needs-flows" : "lab.waiting"));
            }
            return;
        }
        new Criteria(projects, rate, reinvestment).addTo(form);
        Profiles.addTo(form, projects, rate);
        Project project = projects.stream()
                .filter(one -> id(one).equals(examined))
                .findFirst()
                .orElseThrow();
        form.report(YEARS, Criteria.yearByYear(project, rate));
        Tornado.addTo(form, project, rate);
        Simulation.addTo(form, project, rate);
    }

    public Outcome outcome() {
        return form.outcome();
    }

    public Sheets workbook() {
        Sheets sheets = Export.of(outcome(), form.lang());
        if (!projects.isEmpty() && Form.usable(rate, reinvestment)) {
            ModelSheet.write(sheets.sheet(Message.of("project.sheet")), projects, rate, reinvestment);
        }
        return sheets;
    }

    static Field name(int row) {
        return Field.of("project.name", Field.Kind.NAME, "")
                .inRow(row, row < EXAMPLE.size() ? EXAMPLE.get(row).get(0) : Text.EMPTY);
    }

    static Field flows(int row) {
        return Field.list("project.flows", Unit.NUMBER, Range.ANY, "")
                .inRow(row, row < EXAMPLE.size() ? EXAMPLE.get(row).get(1) : Text.EMPTY);
    }

    private void read(int row) {
        if (form.isBlank(flows(row))) {
            return;
        }
        String name = form.name(
                name(row),
                Message.of("project.unnamed", form.rows(PROJECTS).indexOf(row) + 1)
                        .in(form.lang()));
        List<Double> flows = form.list(flows(row));
        if (flows.size() == 1) {
            form.fault(flows(row), Message.of("project.fault.one-flow"));
        } else if (flows.size() > 1 && flows.stream().allMatch(flow -> flow == 0)) {
            form.fault(flows(row), Message.of("project.fault.all-zero"));
        } else if (flows.size() > 1) {
            projects.add(new Project(
                    row,
                    name,
                    CashFlows.of(flows.stream().mapToDouble(flow -> flow).toArray())));
        }
    }

    private static String id(Project project) {
        return Integer.toString(project.row());
    }
}
