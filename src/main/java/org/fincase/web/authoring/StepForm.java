package org.fincase.web.authoring;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.fincase.catalog.Field;
import org.fincase.catalog.Outline;
import org.fincase.exercise.Display;
import org.fincase.text.Unit;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.Say;

/** One step: its question, its key, its hints and its mistakes. */
final class StepForm extends Div {
    private final Editor editor;
    private final Inputs inputs;
    private final Field step;
    private final String id;

    StepForm(Editor editor, Field step) {
        this.editor = editor;
        this.inputs = new Inputs(editor);
        this.step = step;
        this.id = Part.nameOf(editor.outline(), step);
        addClassName("form");
        String kind = editor.outline().get(step.at("kind"));
        boolean numeric = kind.isEmpty() || kind.equals("number");
        add(inputs.paragraph(step.at("ask"), Say.of("authoring.ask")));
        if (numeric) {
            add(
                    inputs.formula(step.at("formula"), Say.of("authoring.formula"), id),
                    new Usable(editor.exercise(), Rows.number(step) - 1, true),
                    Box.of("fields", Looks.unit(editor, step, id), Looks.decimals(inputs, step)));
        } else if (!kind.equals("reflection")) {
            add(new OptionsForm(editor, step, kind));
        }
        add(new H3(Say.of("authoring.hints")));
        add(Rows.plain(
                editor,
                step.at("hints"),
                Say.of("authoring.add-hint"),
                hint -> inputs.paragraph(hint, Say.of("authoring.hint", Rows.number(hint)))));
        if (numeric) {
            add(new H3(Say.of("authoring.mistakes")));
            add(Rows.withIds(editor, step.at("mistakes"), Say.of("authoring.add-mistake"), "mistake", this::mistake));
        }
        add(inputs.paragraph(
                step.at("explain"), Say.of(kind.equals("reflection") ? "authoring.covers" : "authoring.explain")));
        List<String> folded = List.of("title", "marks", "section", "intro", "symbol", "cells", "tolerance", "accept");
        add(new More(editor, step, folded, () -> more(numeric)));
    }

    private Component mistake(Field mistake) {
        return Box.of(
                "form",
                inputs.formula(mistake.at("formula"), Say.of("authoring.mistake-formula"), id),
                inputs.paragraph(mistake.at("say"), Say.of("authoring.mistake-say")),
                inputs.line(mistake.at("label"), Say.of("authoring.mistake-label")));
    }

    private List<Component> more(boolean numeric) {
        TextField marks = inputs.number(step.at("marks"), Say.of("authoring.marks"), () -> Unit.NUMBER);
        marks.setPlaceholder("1");
        Div small = Box.of("fields", marks);
        List<Component> more = new ArrayList<>(List.of(
                inputs.line(step.at("title"), Say.of("authoring.step-title")),
                inputs.line(step.at("section"), Say.of("authoring.section")),
                inputs.paragraph(step.at("intro"), Say.of("authoring.intro")),
                small));
        if (numeric) {
            small.add(Looks.symbol(inputs, step));
            more.add(tolerance());
            more.add(Rows.plain(
                    editor,
                    step.at("accept"),
                    Say.of("authoring.add-method"),
                    method -> inputs.formula(method, Say.of("authoring.method", Rows.number(method)), id)));
            more.add(Looks.cells(editor, step));
        }
        return more;
    }

    private Component tolerance() {
        Field tolerance = step.at("tolerance");
        Outline now = editor.outline();
        String written = now.within(tolerance).stream()
                .map(rule -> rule.last().toString())
                .findFirst()
                .orElse(now.has(tolerance) ? "exact" : "usual");
        Select<String> rule = inputs.way(
                Say.of("authoring.tolerance"),
                Inputs.labels("authoring.tolerance.", List.of("usual", "exact", "relative", "absolute")),
                written,
                (outline, way) -> {
                    outline.set(tolerance, way.equals("exact") ? way : "");
                    if (hasAmount(way)) {
                        outline.set(tolerance.at(way), way.equals("relative") || unit() == Unit.PERCENT ? "0.5%" : "1");
                    }
                });
        Div both = Box.of("fields", rule);
        Consumer<String> showAmount = way -> {
            both.getChildren().skip(1).toList().forEach(both::remove);
            if (hasAmount(way)) {
                both.add(inputs.number(
                        tolerance.at(way),
                        Say.of("authoring.within"),
                        () -> way.equals("relative") ? Unit.PERCENT : unit()));
            }
        };
        rule.addValueChangeListener(changed -> showAmount.accept(changed.getValue()));
        showAmount.accept(written);
        return both;
    }

    private Unit unit() {
        return editor.exercise().display(id).map(Display::unit).orElse(Unit.NUMBER);
    }

    private static boolean hasAmount(String rule) {
        return rule.equals("relative") || rule.equals("absolute");
    }
}
