package org.fincase.web.authoring;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.select.Select;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.fincase.catalog.Field;
import org.fincase.catalog.Naming;
import org.fincase.catalog.Outline;
import org.fincase.exercise.Chart;
import org.fincase.exercise.Step;
import org.fincase.text.Refusal;
import org.fincase.web.parts.Actions;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.ChartFigure;
import org.fincase.web.parts.Say;

/** The charts, each drawn beside its form. */
final class ChartsTab extends Div {
    private static final List<String> PLACINGS = List.of("sweep", "values", "categories");

    private final Editor editor;
    private final Inputs inputs;

    ChartsTab(Editor editor, String at, Consumer<String> opened) {
        this.editor = editor;
        this.inputs = new Inputs(editor);
        addClassName("editor-part");
        Cards cards = new Cards(
                editor, Part.CHARTS, at, opened, chart -> Aside.beside(form(chart), editor, () -> figure(chart)));
        add(
                Box.paragraph("muted", Say.of("authoring.charts-lead")),
                cards,
                Actions.button(Say.of("authoring.add-chart"), () -> {
                    editor.edit(draft -> seed(draft.outline()));
                    Adding.openLast(editor, Part.CHARTS, cards);
                }));
    }

    /** A bar for the last number, so that there is something to see at once. */
    private void seed(Outline outline) {
        Step last = editor.exercise().steps().stream()
                .filter(Step.Numeric.class::isInstance)
                .reduce((earlier, later) -> later)
                .orElseThrow(() -> Refusal.of("authoring.chart-needs-step"));
        Field chart = outline.next(Part.CHARTS.field());
        outline.set(chart.at("id"), Naming.freshId(outline, Part.CHARTS.field(), "chart"));
        outline.set(chart.at("after"), last.id());
        for (int cell = 0; cell < editor.variant().key(last).cells().size(); cell++) {
            outline.set(chart.at("x").at("categories").at(cell), Integer.toString(cell + 1));
        }
        outline.set(chart.at("series").at(0).at("type"), "bar");
        outline.set(chart.at("series").at(0).at("y"), last.id());
    }

    private Component figure(Field chart) {
        List<Chart> charts = editor.exercise().charts();
        int place = Rows.number(chart) - 1;
        return place < charts.size() ? new ChartFigure(editor.variant().plot(charts.get(place))) : new Div();
    }

    private Component form(Field chart) {
        Map<String, String> steps = new LinkedHashMap<>();
        editor.exercise().steps().forEach(step -> steps.put(step.id(), Say.of(step.title())));
        return Box.of(
                "form",
                inputs.line(chart.at("title"), Say.of("authoring.title")),
                inputs.paragraph(chart.at("note"), Say.of("authoring.note")),
                inputs.oneOf(chart.at("after"), Say.of("authoring.after"), steps, ""),
                new H3(Say.of("authoring.axis-x")),
                axis(chart.at("x")),
                placing(chart.at("x")),
                new H3(Say.of("authoring.axis-y")),
                axis(chart.at("y")),
                new H3(Say.of("authoring.series")),
                new Rows(editor, chart.at("series"), Say.of("authoring.add-series"), Outline::open, this::series),
                new Usable(editor.exercise(), Integer.MAX_VALUE, true));
    }

    private Component axis(Field axis) {
        return Box.of(
                "form",
                inputs.line(axis.at("label"), Say.of("authoring.axis-label")),
                Box.of("fields", Looks.unit(editor, axis, "")));
    }

    private Component placing(Field x) {
        String written = PLACINGS.stream()
                .filter(way -> editor.outline().has(x.at(way)))
                .findFirst()
                .orElse("values");
        Select<String> way = inputs.way(
                Say.of("authoring.placing"),
                Inputs.labels("authoring.placing.", PLACINGS),
                written,
                (outline, chosen) -> Stream.concat(PLACINGS.stream(), Stream.of("from", "to", "points"))
                        .forEach(name -> outline.remove(x.at(name))));
        Div details = Box.of("form", placed(x, written));
        way.addValueChangeListener(changed -> {
            details.removeAll();
            details.add(placed(x, changed.getValue()));
        });
        return Box.of("form", way, details);
    }

    private Component placed(Field x, String way) {
        return switch (way) {
            case "sweep" ->
                Box.of(
                        "fields",
                        inputs.word(x.at("sweep"), Say.of("authoring.sweep")),
                        inputs.word(x.at("points"), Say.of("authoring.points")),
                        inputs.formula(
                                x.at("from"),
                                Say.of("authoring.from"),
                                editor.outline().get(x.at("sweep"))),
                        inputs.formula(
                                x.at("to"),
                                Say.of("authoring.to"),
                                editor.outline().get(x.at("sweep"))));
            case "values" -> inputs.formula(x.at("values"), Say.of("authoring.positions"), "");
            default ->
                Rows.plain(
                        editor,
                        x.at("categories"),
                        Say.of("authoring.add-category"),
                        category -> inputs.line(category, Say.of("authoring.category", Rows.number(category))));
        };
    }

    private Component series(Field series) {
        Field y = series.at("y");
        Component heights = editor.outline().isList(y)
                ? Rows.plain(
                        editor,
                        y,
                        Say.of("authoring.add-point"),
                        point -> inputs.formula(point, Say.of("authoring.point", Rows.number(point))))
                : inputs.formula(y, Say.of("authoring.heights"));
        Div form = Box.of(
                "form",
                inputs.line(series.at("label"), Say.of("authoring.series-label")),
                inputs.oneOf(
                        series.at("type"),
                        Say.of("authoring.series-type"),
                        Inputs.labels("authoring.series-type.", List.of("line", "bar", "scatter")),
                        "line"),
                heights,
                inputs.formula(series.at("x"), Say.of("authoring.own-positions")));
        editor.outline()
                .within(series.at("with"))
                .forEach(given -> form.add(inputs.formula(given, Say.of("authoring.with", given.last()))));
        form.add(inputs.flag(series.at("stack"), Say.of("authoring.stack"), false));
        return form;
    }
}
