package org.fincase.web.authoring;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.textfield.TextField;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.fincase.catalog.Field;
import org.fincase.catalog.Naming;
import org.fincase.catalog.Outline;
import org.fincase.web.parts.Actions;
import org.fincase.web.parts.Say;

/** Asks what a new given, working or step is called, and suggests a name for formulas from that. */
final class Adding {
    private Adding() {}

    /** {@code seed} writes the rest of it, at its field. */
    static void ask(
            Editor editor, Part part, Cards cards, String title, BiConsumer<Outline, Field> seed, Component... more) {
        boolean step = part == Part.STEPS;
        String stem = step ? "step" : "value";
        TextField words = Inputs.live(new TextField(Say.of(step ? "authoring.step-title" : "authoring.label")));
        TextField name = new TextField(Say.of("authoring.name"));
        name.setHelperText(Say.of("authoring.name-help"));
        words.addValueChangeListener(
                typed -> name.setPlaceholder(Naming.freshName(editor.outline(), typed.getValue(), stem)));
        words.focus();
        List<Component> content = new ArrayList<>(List.of(words, name));
        content.addAll(List.of(more));
        Runnable add = () -> {
            editor.edit(draft -> {
                Outline outline = draft.outline();
                String chosen = name.getValue().isBlank()
                        ? Naming.freshName(outline, words.getValue(), stem)
                        : Naming.vetted(outline, name.getValue());
                Field thing = step ? outline.next(part.field()) : part.field().at(chosen);
                outline.open(thing);
                outline.set(thing.at("id"), step ? chosen : "");
                outline.set(thing.at(step ? "title" : "label"), words.getValue());
                seed.accept(outline, thing);
            });
            openLast(editor, part, cards);
        };
        Actions.dialog(title, Say.of("authoring.add"), add, content.toArray(Component[]::new));
    }

    static void openLast(Editor editor, Part part, Cards cards) {
        List<Field> all = editor.outline().within(part.field());
        cards.reopen(all.get(all.size() - 1));
        cards.focusOpen();
    }
}
