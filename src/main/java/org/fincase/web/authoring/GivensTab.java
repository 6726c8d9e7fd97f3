package org.fincase.web.authoring;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Section;
import java.util.List;
import java.util.function.Consumer;
import org.fincase.catalog.Field;
import org.fincase.web.parts.Actions;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.Say;

/** The givens, the conditions on them, and the workings. */
final class GivensTab extends Div {
    GivensTab(Editor editor, String at, Consumer<String> opened) {
        addClassName("editor-part");
        Inputs inputs = new Inputs(editor);
        Cards givens = new Cards(editor, Part.GIVENS, at, opened, given -> new GivenForm(editor, given));
        Cards workings = new Cards(editor, Part.WORKINGS, at, opened, working -> working(editor, working));
        Rows conditions = Rows.plain(
                editor,
                Field.of("require"),
                Say.of("authoring.add-condition"),
                condition -> inputs.formula(condition, Say.of("authoring.condition", Rows.number(condition)), ""));
        String addGiven = Say.of("authoring.add-given");
        String addWorking = Say.of("authoring.add-working");
        add(
                new Remarks(
                        editor, found -> List.of("given", "require", "working").contains(found.field())),
                new Section(
                        Box.paragraph("muted", Say.of("authoring.givens-lead")),
                        givens,
                        Actions.button(
                                addGiven,
                                () -> Adding.ask(editor, Part.GIVENS, givens, addGiven, (outline, given) -> {}))),
                new Section(
                        new H2(Say.of("authoring.conditions")),
                        Box.paragraph("muted", Say.of("authoring.conditions-lead")),
                        Box.of("form", conditions)),
                new Section(
                        new H2(Say.of("authoring.workings")),
                        Box.paragraph("muted", Say.of("authoring.workings-lead")),
                        workings,
                        Actions.quiet(
                                "+ " + addWorking,
                                () -> Adding.ask(
                                        editor, Part.WORKINGS, workings, addWorking, (outline, working) -> {}))));
    }

    private static Component working(Editor editor, Field working) {
        Inputs inputs = new Inputs(editor);
        String name = working.last().toString();
        return Box.of(
                "form",
                inputs.formula(working.at("formula"), Say.of("authoring.formula"), name),
                new Usable(editor.exercise(), Integer.MAX_VALUE, true),
                inputs.line(working.at("label"), Say.of("authoring.label")),
                Box.of(
                        "thirds",
                        Looks.unit(editor, working, name),
                        Looks.decimals(inputs, working),
                        Looks.symbol(inputs, working)));
    }
}
