package org.fincase.web.authoring;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.RolesAllowed;
import java.util.Optional;
import org.fincase.catalog.Archive;
import org.fincase.catalog.Catalog;
import org.fincase.catalog.Draft;
import org.fincase.catalog.Drafts;
import org.fincase.exercise.Exercise;
import org.fincase.text.Accents;
import org.fincase.text.Refusal;
import org.fincase.web.CurrentPerson;
import org.fincase.web.MainLayout;
import org.fincase.web.parts.Actions;
import org.fincase.web.parts.Assets;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.FileDrop;
import org.fincase.web.parts.Page;
import org.fincase.web.parts.Say;

/** The three ways to begin: from a copy, from a blank page, or from a zip. Following a link here creates nothing. */
@Route(value = "authoring/new", layout = MainLayout.class)
@RolesAllowed("LECTURER")
public class NewExerciseView extends Page {
    private final Drafts drafts;
    private final Catalog catalog;
    private final CurrentPerson current;

    NewExerciseView(Drafts drafts, Catalog catalog, CurrentPerson current) {
        this.drafts = drafts;
        this.catalog = catalog;
        this.current = current;
        addClassName("authoring");
    }

    @Override
    protected void build() {
        Assets.use("authoring.css");
        heading(Say.of("authoring.new"));
        lead(Say.of("authoring.new-lead"));
        Optional<Exercise> original = query("copy").map(id -> catalog.current(current.get(), id));
        add(
                original.isPresent()
                        ? Box.of("cards", copy(original), blank(false), unpack())
                        : Box.of("cards", blank(true), copy(original), unpack()));
    }

    private Component blank(boolean first) {
        TextField title = new TextField(Say.of("authoring.title"));
        Runnable begin = () -> edit(drafts.begin(current.get(), title.getValue()));
        String label = Say.of("authoring.begin");
        return way("authoring.blank", title, first ? Actions.primary(label, begin) : Actions.button(label, begin));
    }

    private Component copy(Optional<Exercise> chosen) {
        ComboBox<Exercise> original = new ComboBox<>(Say.of("authoring.original"));
        original.setItemLabelGenerator(exercise -> Say.of(exercise.title()));
        original.setItems(
                (exercise, typed) -> Accents.fold(Say.of(exercise.title())).contains(Accents.fold(typed)),
                catalog.visibleTo(current.get()));
        chosen.ifPresent(original::setValue);
        Runnable copy = () -> edit(drafts.copy(
                current.get(),
                original.getOptionalValue()
                        .orElseThrow(() -> Refusal.of("authoring.choose-original"))
                        .id(),
                Say.lang()));
        String label = Say.of("authoring.make-copy");
        return way(
                "authoring.copy",
                original,
                chosen.isPresent() ? Actions.primary(label, copy) : Actions.button(label, copy));
    }

    private Component unpack() {
        return way(
                "authoring.import",
                new FileDrop(
                        Say.of("authoring.choose-zip"),
                        Archive.MOST_BYTES,
                        (name, zip) -> edit(drafts.unpack(current.get(), zip))));
    }

    private static Component way(String key, Component... inputs) {
        Div card = Box.of("card way", new H2(Say.of(key)), Box.paragraph("muted", Say.of(key + "-lead")));
        card.add(inputs);
        return card;
    }

    private static void edit(Draft draft) {
        Actions.go(Tab.STORY.route(draft.id()));
    }
}
