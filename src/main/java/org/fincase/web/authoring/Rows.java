package org.fincase.web.authoring;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextFieldBase;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.fincase.catalog.Field;
import org.fincase.catalog.Naming;
import org.fincase.catalog.Outline;
import org.fincase.web.parts.Actions;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.Say;

/** A short list within a form, such as a step's hints, with a way to add an entry and to take each away. */
final class Rows extends Div {
    private final Editor editor;
    private final Field list;
    private final Function<Field, Component> row;
    private final Div entries = new Div();

    /** {@code seed} writes a new entry at the field that it is given. */
    Rows(Editor editor, Field list, String addLabel, BiConsumer<Outline, Field> seed, Function<Field, Component> row) {
        this.editor = editor;
        this.list = list;
        this.row = row;
        addClassName("rows");
        add(entries, Actions.quiet("+ " + addLabel, () -> {
            Field added = editor.outline().next(list);
            editor.edit(draft -> seed.accept(draft.outline(), added));
            show();
            focusFirst(entries.getComponentAt(entries.getComponentCount() - 1));
        }));
        show();
    }

    /** A list of texts or formulas, whose new entry is blank. */
    static Rows plain(Editor editor, Field list, String addLabel, Function<Field, Component> row) {
        return new Rows(editor, list, addLabel, (outline, entry) -> outline.set(entry, ""), row);
    }

    /** A list whose entries have ids. */
    static Rows withIds(Editor editor, Field list, String addLabel, String stem, Function<Field, Component> row) {
        return new Rows(
                editor,
                list,
                addLabel,
                (outline, entry) -> outline.set(entry.at("id"), Naming.freshId(outline, list, stem)),
                row);
    }

    /** An entry's place, counted from 1. */
    static int number(Field entry) {
        return (Integer) entry.last() + 1;
    }

    static boolean focusFirst(Component within) {
        if (within instanceof TextFieldBase<?, ?> input) {
            input.focus();
            return true;
        }
        return within.getChildren().anyMatch(Rows::focusFirst);
    }

    private void show() {
        entries.removeAll();
        for (Field entry : editor.outline().entries(list)) {
            Button remove = Actions.quiet(Say.of("authoring.remove"), () -> {
                editor.discard(draft -> draft.outline().remove(entry));
                show();
            });
            entries.add(Box.of("row", row.apply(entry), remove));
        }
    }
}
