package org.fincase.web.authoring;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import java.util.List;
import java.util.function.Consumer;
import org.fincase.catalog.Field;
import org.fincase.catalog.Naming;
import org.fincase.catalog.Outline;
import org.fincase.web.parts.Actions;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.Say;

/** The steps, each with what the student would see of it. */
final class StepsTab extends Div {
    StepsTab(Editor editor, Preview preview, String at, Consumer<String> opened) {
        addClassName("editor-part");
        Cards cards = new Cards(
                editor,
                Part.STEPS,
                at,
                opened,
                step -> Aside.beside(new StepForm(editor, step), editor, () -> preview.step(editor, step)));
        add(
                Box.paragraph("muted", Say.of("authoring.steps-lead")),
                cards,
                Actions.button(Say.of("authoring.add-step"), () -> addStep(editor, cards)));
    }

    private static void addStep(Editor editor, Cards cards) {
        Select<String> kind = new Select<>();
        kind.setLabel(Say.of("authoring.kind"));
        kind.setItems("number", "choice", "choices", "sort", "reflection");
        kind.setItemLabelGenerator(id -> Say.of("authoring.kind." + id));
        kind.setValue("number");
        Adding.ask(
                editor,
                Part.STEPS,
                cards,
                Say.of("authoring.add-step"),
                (outline, step) -> seed(outline, step, kind.getValue()),
                kind);
    }

    /** With the fewest options, groups and items that its kind can have. */
    private static void seed(Outline outline, Field step, String kind) {
        outline.set(step.at("kind"), kind.equals("number") ? "" : kind);
        List<String> lists = kind.startsWith("choice")
                ? List.of("option")
                : kind.equals("sort") ? List.of("group", "item") : List.of();
        for (String stem : lists) {
            Field list = step.at(stem + "s");
            for (int at = 0; at < 2; at++) {
                outline.set(list.at(at).at("id"), Naming.freshId(outline, list, stem));
            }
        }
    }
}
