package org.fincase.web.authoring;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Code;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextField;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.fincase.catalog.ExhibitTables;
import org.fincase.catalog.Field;
import org.fincase.catalog.Naming;
import org.fincase.web.parts.Actions;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.Say;

/** The givens, workings, exhibits, steps or charts, each folded to a line. One is open at a time, and only it has a form. */
final class Cards extends Div {
    private final Editor editor;
    private final Part part;
    private final Function<Field, Component> form;
    private final Consumer<String> opened;
    private final List<Details> cards = new ArrayList<>();

    /** {@code at} is a field whose card starts open; {@code opened} is told each card that is opened later. */
    Cards(Editor editor, Part part, String at, Consumer<String> opened, Function<Field, Component> form) {
        this.editor = editor;
        this.part = part;
        this.form = form;
        this.opened = opened;
        addClassName("things");
        show(at);
    }

    /** Shows the list afresh after a change, with this card open. */
    void reopen(Field thing) {
        show(thing.toString());
        opened.accept(thing.toString());
    }

    void focusOpen() {
        cards.stream().filter(Details::isOpened).forEach(Rows::focusFirst);
    }

    private void show(String at) {
        removeAll();
        cards.clear();
        for (Field thing : editor.outline().within(part.field())) {
            Details card = new Details(summary(thing));
            card.addOpenedChangeListener(toggled -> toggle(card, thing, toggled.isFromClient()));
            cards.add(card);
            add(card);
            card.setOpened(thing.holds(at));
        }
    }

    private void toggle(Details card, Field thing, boolean byReader) {
        card.removeAll();
        if (card.isOpened()) {
            cards.stream().filter(other -> !other.equals(card)).forEach(other -> other.setOpened(false));
            Component inputs = form.apply(thing);
            card.add(new Remarks(editor, found -> thing.holds(found.field())), inputs, tools(thing));
            if (byReader) {
                opened.accept(thing.toString());
                card.scrollIntoView();
            }
        }
    }

    private Component summary(Field thing) {
        Span title = Box.span("title", "");
        Span value = Box.span("num", "");
        Span faults = Box.span("badge bad", "");
        String name = Part.nameOf(editor.outline(), thing);
        Span summary = Box.styled(new Span(title, new Code(name), value, faults), "thing");
        editor.watch(summary, () -> {
            String words =
                    Say.of(editor.manuscript().text(thing.at(thing.last() instanceof String ? "label" : "title")));
            title.setText((part == Part.STEPS ? Rows.number(thing) + ". " : "") + words);
            value.setText(
                    part == Part.CHARTS || editor.faultsWithin(thing) > 0 ? "" : LiveValue.of(name, editor.variant()));
            faults.setText(Say.of("authoring.to-fix", editor.faultsWithin(thing)));
            faults.setVisible(editor.faultsWithin(thing) > 0);
        });
        return summary;
    }

    private Component tools(Field thing) {
        List<Field> all = editor.outline().within(part.field());
        Button up = Actions.quiet(Say.of("authoring.move-up"), () -> move(thing, -1));
        Button down = Actions.quiet(Say.of("authoring.move-down"), () -> move(thing, 1));
        up.setEnabled(all.indexOf(thing) > 0);
        down.setEnabled(all.indexOf(thing) < all.size() - 1);
        Button rename = Actions.quiet(Say.of("authoring.rename"), () -> rename(thing));
        rename.setVisible(part != Part.CHARTS);
        Button delete = Actions.quiet(Say.of("authoring.delete"), () -> {
            editor.discard(draft -> {
                if (part == Part.EXHIBITS) {
                    ExhibitTables.remove(draft, thing);
                } else {
                    draft.outline().remove(thing);
                }
            });
            reopen(part.field());
        });
        delete.addThemeVariants(ButtonVariant.LUMO_ERROR);
        return Box.of("actions thing-tools", rename, up, down, delete);
    }

    private void move(Field thing, int by) {
        editor.edit(draft -> draft.outline().move(thing, by));
        reopen(thing.last() instanceof Integer place ? part.field().at(place + by) : thing);
    }

    private void rename(Field thing) {
        TextField name = new TextField(Say.of("authoring.name"));
        name.setValue(Part.nameOf(editor.outline(), thing));
        name.setHelperText(Say.of("authoring.rename-help"));
        name.focus();
        Actions.dialog(
                Say.of("authoring.rename"),
                Say.of("authoring.rename"),
                () -> {
                    int place = editor.outline().within(part.field()).indexOf(thing);
                    editor.edit(draft -> Naming.rename(draft, thing, name.getValue()));
                    reopen(editor.outline().within(part.field()).get(place));
                },
                name);
    }
}
