package org.fincase.web.authoring;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Code;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.fincase.catalog.ExhibitTables;
import org.fincase.catalog.Field;
import org.fincase.exercise.ExerciseFiles;
import org.fincase.exercise.Exhibit;
import org.fincase.formula.Value;
import org.fincase.tabular.Table;
import org.fincase.tabular.Tables;
import org.fincase.web.parts.Actions;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.FileDrop;
import org.fincase.web.parts.Html;
import org.fincase.web.parts.Notice;
import org.fincase.web.parts.Say;
import org.fincase.web.work.BriefHtml;

/** The exhibits: tables that are uploaded or pasted, and how their columns are named and shown. */
final class ExhibitsTab extends Div {
    private final Editor editor;
    private final Inputs inputs;
    private final Cards cards;

    ExhibitsTab(Editor editor, String at, Consumer<String> opened) {
        this.editor = editor;
        this.inputs = new Inputs(editor);
        addClassName("editor-part");
        cards = new Cards(editor, Part.EXHIBITS, at, opened, this::form);
        add(
                Box.paragraph("muted", Say.of("authoring.exhibits-lead")),
                fileFaults(),
                cards,
                Actions.button(Say.of("authoring.add-exhibit"), this::addExhibit));
    }

    private Component fileFaults() {
        Div faults = new Div();
        editor.watch(faults, () -> {
            faults.removeAll();
            editor.findings().stream()
                    .filter(found ->
                            Tab.of(found) == Tab.EXHIBITS && found.field().isEmpty())
                    .forEach(found -> faults.add(new Notice(Notice.Tone.BAD, Say.of(found))));
        });
        return faults;
    }

    private void addExhibit() {
        TextField title = new TextField(Say.of("authoring.title"));
        title.focus();
        askForTable(
                Say.of("authoring.add-exhibit"),
                (name, table) -> {
                    editor.edit(draft -> ExhibitTables.add(
                            draft, title.getValue().isBlank() ? name : title.getValue(), table, Say.lang()));
                    Adding.openLast(editor, Part.EXHIBITS, cards);
                },
                title);
    }

    /** The receiver gets the name of the file without its ending, or nothing for a paste. */
    private static void askForTable(String title, BiConsumer<String, Table> receiver, Component... first) {
        TextArea pasted = Inputs.code(new TextArea(Say.of("authoring.paste")));
        pasted.setMinRows(4);
        pasted.setMaxRows(8);
        Div content = Box.of("stack", first);
        Dialog dialog = Actions.dialog(
                title,
                Say.of("authoring.use-pasted"),
                () -> receiver.accept("", Tables.paste(pasted.getValue())),
                content);
        content.add(pasted, new FileDrop(Say.of("authoring.upload"), ExerciseFiles.MOST_BYTES, (name, bytes) -> {
            receiver.accept(name.replaceFirst("\\.\\w+$", ""), Tables.read(name, bytes));
            dialog.close();
        }));
    }

    private Component form(Field exhibit) {
        String replace = Say.of("authoring.replace-table");
        Div form = Box.of(
                "form",
                inputs.line(exhibit.at("title"), Say.of("authoring.title")),
                inputs.paragraph(exhibit.at("note"), Say.of("authoring.note")),
                new H3(Say.of("authoring.columns")));
        String id = editor.outline().get(exhibit.at("id"));
        editor.outline()
                .within(exhibit.at("columns"))
                .forEach(column -> form.add(column(exhibit, column, id + "." + column.last())));
        if (editor.outline().within(exhibit.at("columns")).isEmpty()) {
            form.add(Box.paragraph("muted small", Say.of("authoring.all-columns")));
        }
        form.add(new More(
                editor,
                exhibit,
                List.of("rows"),
                () -> List.of(
                        Box.paragraph("muted small", Say.of("authoring.window-help")),
                        window(exhibit.at("rows"), "from"),
                        window(exhibit.at("rows"), "to"))));
        form.add(Box.of(
                "actions",
                Actions.button(
                        replace,
                        () -> askForTable(replace, (name, table) -> {
                            editor.edit(draft -> ExhibitTables.replace(draft, exhibit, table, Say.lang()));
                            cards.reopen(exhibit);
                        }))));
        return Aside.beside(form, editor, () -> table(id));
    }

    private Component window(Field rows, String end) {
        TextArea input = inputs.formula(rows.at(end), Say.of("authoring.window-" + end), "");
        input.addValueChangeListener(typed -> {
            if (editor.outline().within(rows).isEmpty()) {
                editor.type(draft -> draft.outline().remove(rows));
            }
        });
        return input;
    }

    private Component column(Field exhibit, Field column, String name) {
        Div form =
                Box.of("form", new Div(new Code(name)), inputs.line(column.at("label"), Say.of("authoring.heading")));
        if (editor.variant().find(name) instanceof Value.Array values
                && values.cells().get(0) instanceof Value.Num) {
            form.add(Box.of("fields", Looks.unit(editor, column, name), Looks.decimals(inputs, column)));
        }
        return Box.of("row", form, Actions.quiet(Say.of("authoring.remove"), () -> {
            editor.discard(draft -> draft.outline().remove(column));
            cards.reopen(exhibit);
        }));
    }

    private Component table(String id) {
        Html html = new Html(Say.lang());
        for (Exhibit exhibit : editor.variant().exhibits()) {
            if (exhibit.id().equals(id)) {
                BriefHtml.table(exhibit, html);
                html.open("p", "class", "muted small")
                        .say("authoring.row-count", exhibit.rowCount())
                        .close();
            }
        }
        Div table = Box.of("exhibit");
        table.getElement().setProperty("innerHTML", html.toString());
        return table;
    }
}
