package org.fincase.web.authoring;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Code;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.fincase.catalog.Field;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.Say;

/** The options of a choice, or the groups and items of a sorting. */
final class OptionsForm extends Div {
    private final Editor editor;
    private final Inputs inputs;
    private final Field step;

    OptionsForm(Editor editor, Field step, String kind) {
        this.editor = editor;
        this.inputs = new Inputs(editor);
        this.step = step;
        addClassName("form");
        if (kind.equals("sort")) {
            add(new H3(Say.of("authoring.groups")));
            add(Rows.withIds(
                    editor,
                    step.at("groups"),
                    Say.of("authoring.add-group"),
                    "group",
                    group -> inputs.line(group.at("text"), Say.of("authoring.group", Rows.number(group)))));
            add(new H3(Say.of("authoring.items")));
            add(Rows.withIds(editor, step.at("items"), Say.of("authoring.add-item"), "item", this::item));
        } else {
            add(new H3(Say.of("authoring.options")));
            add(Rows.withIds(editor, step.at("options"), Say.of("authoring.add-option"), "option", this::option));
        }
        if (editor.outline().has(step.at("formula"))) {
            add(inputs.formula(step.at("formula"), Say.of("authoring.option-formula"), ""));
        }
        TextField show = inputs.word(step.at("show"), Say.of("authoring.show"));
        show.setPlaceholder(Say.of("authoring.all"));
        add(Box.of("fields", show), inputs.flag(step.at("shuffle"), Say.of("authoring.shuffle"), true));
    }

    private Component option(Field option) {
        Div form = Box.of("form", inputs.paragraph(option.at("text"), Say.of("authoring.option", Rows.number(option))));
        if (editor.outline().has(step.at("formula"))) {
            form.add(new Div(new Code(editor.outline().get(option.at("id")))));
        } else {
            form.add(rightness(option.at("right")));
        }
        form.add(inputs.paragraph(option.at("why"), Say.of("authoring.why")));
        return form;
    }

    private Component rightness(Field right) {
        String stored = editor.outline().get(right).toLowerCase(Locale.ROOT);
        String written =
                stored.isEmpty() || stored.equals("false") ? "wrong" : stored.equals("true") ? "right" : "when";
        Select<String> way = inputs.way(
                Say.of("authoring.rightness"),
                Inputs.labels("authoring.rightness.", List.of("wrong", "right", "when")),
                written,
                (outline, chosen) -> outline.set(right, chosen.equals("right") ? "true" : ""));
        Div condition = new Div();
        Consumer<String> showCondition = chosen -> {
            condition.removeAll();
            if (chosen.equals("when")) {
                condition.add(
                        inputs.formula(right, Say.of("authoring.right-when"), ""),
                        new Usable(editor.exercise(), Rows.number(step) - 1, true));
            }
        };
        way.addValueChangeListener(changed -> showCondition.accept(changed.getValue()));
        showCondition.accept(written);
        return new Div(Box.of("fields", way), condition);
    }

    /** Its list of groups follows the groups as they are typed. */
    private Component item(Field item) {
        Div holder = Box.of("fields");
        Map<String, String> shown = new LinkedHashMap<>();
        editor.watch(holder, () -> {
            Map<String, String> groups = new LinkedHashMap<>();
            for (Field group : editor.outline().within(step.at("groups"))) {
                String words = Say.of(editor.manuscript().text(group.at("text")));
                groups.put(
                        editor.outline().get(group.at("id")),
                        words.isEmpty() ? Say.of("authoring.group", Rows.number(group)) : words);
            }
            if (!groups.equals(shown)) {
                shown.clear();
                shown.putAll(groups);
                holder.removeAll();
                holder.add(inputs.oneOf(item.at("group"), Say.of("authoring.belongs"), groups, ""));
            }
        });
        return Box.of(
                "form",
                inputs.paragraph(item.at("text"), Say.of("authoring.item", Rows.number(item))),
                holder,
                inputs.paragraph(item.at("why"), Say.of("authoring.why")));
    }
}
