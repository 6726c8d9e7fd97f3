package org.fincase.web.library;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.util.List;
import java.util.Optional;
import org.fincase.account.Person;
import org.fincase.catalog.Catalog;
import org.fincase.catalog.ExerciseSearch;
import org.fincase.exercise.Exercise;
import org.fincase.exercise.Topic;
import org.fincase.web.CurrentPerson;
import org.fincase.web.MainLayout;
import org.fincase.web.parts.Actions;
import org.fincase.web.parts.Assets;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.EmptyState;
import org.fincase.web.parts.Page;
import org.fincase.web.parts.Say;

/** Every exercise that the reader may open, by topic in teaching order. */
@AnonymousAllowed
@Route(value = "library", layout = MainLayout.class)
public class LibraryView extends Page {
    private static final int LONGEST_SEARCH = 100;

    private final transient Catalog catalog;

    private final transient CurrentPerson current;

    LibraryView(Catalog catalog, CurrentPerson current) {
        this.catalog = catalog;

        this.current = current;
    }

    @Override
    protected void build() {
        Assets.use("library.css");
        Optional<Person> who = current.find();
        List<Exercise> exercises = catalog.visibleTo(who.orElse(null));
        if (exercises.isEmpty()) {
            heading(Say.of("library.title"));
            add(new EmptyState(Say.of("library.sign-in"), Actions.primaryLink(Say.of("site.sign-in"), "login")));
            return;
        }
        boolean lecturer = who.filter(Person::isLecturer).isPresent();
        Div found = new Div();
        TextField search = Box.styled(new TextField(), "search");
        search.setAriaLabel(Say.of("library.search"));
        search.setPlaceholder(Say.of("library.search"));
        search.setMaxLength(LONGEST_SEARCH);
        search.setValueChangeMode(ValueChangeMode.LAZY);
        search.addValueChangeListener(typed -> list(ExerciseSearch.find(exercises, typed.getValue()), lecturer, found));
        heading(Say.of("library.title"), search);
        lead(Say.of("library.lead"));
        add(found);
        list(exercises, lecturer, found);
    }

    private static void list(List<Exercise> exercises, boolean lecturer, Div into) {
        into.removeAll();
        if (exercises.isEmpty()) {
            into.add(new EmptyState(Say.of("library.none-found")));
        }
        for (Topic topic : Topic.values()) {
            Div cards = Box.of("cards");
            exercises.stream()
                    .filter(exercise -> exercise.topic() == topic)
                    .forEach(exercise -> cards.add(new ExerciseCard(exercise, lecturer)));
            if (cards.getComponentCount() > 0) {
                Div head = Box.of("topic-head", new H2(Say.of(topic.label())));
                if (topic != Topic.OTHER) {
                    head.add(new Anchor("reference/" + topic.id(), Say.of("library.reference")));
                }
                into.add(Box.styled(new Section(head, cards), "topic"));
            }
        }
    }
}
