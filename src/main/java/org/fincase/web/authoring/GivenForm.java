package org.fincase.web.authoring;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import java.util.List;
import java.util.regex.Pattern;
import org.fincase.catalog.Field;
import org.fincase.catalog.Outline;
import org.fincase.catalog.Ranges;
import org.fincase.exercise.Display;
import org.fincase.text.Unit;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.Notice;
import org.fincase.web.parts.Say;

/** One given: its published figure, and how it differs between students. */
final class GivenForm extends Div {
    /** A formula that is only a number or a list of them, and so can go back to being a value. */
    private static final Pattern PLAIN_FIGURES = Pattern.compile("-?[\\d.]+%?|\\{[-\\d.%, ]+}");

    private final Editor editor;
    private final Inputs inputs;
    private final Field given;
    private final Field vary;
    private final Div figure = new Div();
    private final Div ranges = new Div();

    GivenForm(Editor editor, Field given) {
        this.editor = editor;
        this.inputs = new Inputs(editor);
        this.given = given;
        this.vary = given.at("vary");
        addClassName("form");
        Select<String> unit = inputs.unit(
                given.at("unit"), this::unit, (outline, to) -> Ranges.changeUnit(outline, given, to == Unit.PERCENT));
        Select<String> way = inputs.way(
                Say.of("authoring.vary"),
                Inputs.labels("authoring.vary.", List.of("fixed", "range", "among", "formula")),
                way(),
                this::rewrite);
        unit.addValueChangeListener(changed -> {
            if (changed.isFromClient()) {
                showFigure(way.getValue());
            }
        });
        way.addValueChangeListener(changed -> showFigure(way.getValue()));
        showFigure(way());
        add(figure, Box.of("fields", unit, way), ranges, inputs.line(given.at("label"), Say.of("authoring.label")));
        add(new More(
                editor,
                given,
                List.of("symbol", "decimals", "cells"),
                () -> List.of(
                        Box.of("fields", Looks.symbol(inputs, given), Looks.decimals(inputs, given)),
                        Looks.cells(editor, given),
                        inputs.flag(given.at("hidden"), Say.of("authoring.hidden"), false))));
    }

    private Unit unit() {
        return editor.exercise()
                .display(given.last().toString())
                .map(Display::unit)
                .orElse(Unit.NUMBER);
    }

    private String way() {
        Outline outline = editor.outline();
        if (outline.has(given.at("formula"))) {
            return "formula";
        }
        return outline.has(vary.at("among")) ? "among" : outline.has(vary) ? "range" : "fixed";
    }

    private void rewrite(Outline outline, String way) {
        Field value = given.at("value");
        outline.remove(vary);
        if (way.equals("formula")) {
            outline.set(
                    given.at("formula"),
                    outline.isList(value) ? "{" + String.join(", ", outline.values(value)) + "}" : outline.get(value));
            outline.remove(value);
            return;
        }
        String formula = outline.get(given.at("formula")).strip();
        if (PLAIN_FIGURES.matcher(formula).matches()) {
            outline.setValues(value, List.of(formula.replaceAll("[{} ]", "").split(",", -1)));
        }
        outline.remove(given.at("formula"));
        if (way.equals("among")) {
            outline.open(vary);
            outline.set(vary.at("among"), outline.get(value));
        } else if (way.equals("range") && outline.isList(value)) {
            List<String> values = outline.values(value);
            for (int at = 0; at < values.size(); at++) {
                Ranges.around(outline, vary.at("each").at(at), values.get(at));
            }
        } else if (way.equals("range")) {
            Ranges.around(outline, vary, outline.get(value));
        }
    }

    private void showFigure(String way) {
        figure.removeAll();
        if (way.equals("formula")) {
            figure.add(
                    inputs.formula(
                            given.at("formula"),
                            Say.of("authoring.formula"),
                            given.last().toString()),
                    new Usable(editor.exercise(), 0, false));
        } else {
            TextField value = inputs.numbers(given.at("value"), Say.of("authoring.value"), this::unit, outline -> {
                if (outline.has(vary.at("each"))) {
                    Ranges.followList(outline, given);
                }
            });
            value.setHelperText(Say.of("authoring.value-help"));
            value.addValueChangeListener(typed -> showRanges(way));
            figure.add(value);
        }
        showRanges(way);
    }

    private void showRanges(String way) {
        Outline outline = editor.outline();
        ranges.removeAll();
        if (way.equals("among") && outline.isList(given.at("value"))) {
            ranges.add(new Notice(Notice.Tone.INFO, Say.of("authoring.lists-in-source")));
        } else if (way.equals("among")) {
            TextField among = inputs.numbers(vary.at("among"), Say.of("authoring.among"), this::unit, unchanged -> {});
            among.setHelperText(Say.of("authoring.among-help"));
            ranges.add(among);
        } else if (outline.has(vary.at("each"))) {
            outline.within(vary.at("each")).forEach(this::showCell);
        } else if (way.equals("range")) {
            ranges.add(range(vary));
        }
    }

    private void showCell(Field cell) {
        Checkbox varies = new Checkbox(
                Say.of("authoring.cell-varies", Rows.number(cell)),
                editor.outline().isMap(cell));
        varies.addValueChangeListener(ticked -> {
            String value = editor.outline().get(given.at("value").at((Integer) cell.last()));
            editor.type(draft -> {
                draft.outline().set(cell, value);
                if (ticked.getValue()) {
                    Ranges.around(draft.outline(), cell, value);
                }
            });
            showRanges("range");
        });
        ranges.add(new Div(varies));
        if (editor.outline().has(cell.at("among"))) {
            ranges.add(inputs.numbers(cell.at("among"), Say.of("authoring.among"), this::unit, unchanged -> {}));
        } else if (varies.getValue()) {
            ranges.add(range(cell));
        }
    }

    private Component range(Field range) {
        return Box.of(
                "thirds",
                inputs.number(range.at("from"), Say.of("authoring.from"), this::unit),
                inputs.number(range.at("to"), Say.of("authoring.to"), this::unit),
                inputs.number(range.at("step"), Say.of("authoring.by"), this::unit));
    }
}
