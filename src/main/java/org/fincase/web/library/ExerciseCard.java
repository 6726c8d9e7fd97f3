package org.fincase.web.library;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import org.fincase.exercise.Exercise;
import org.fincase.web.parts.Actions;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.Prose;
import org.fincase.web.parts.Say;

/** An exercise in the library: what it teaches and how long it takes, and for a lecturer the way to assign it. */
final class ExerciseCard extends Div {
    ExerciseCard(Exercise exercise, boolean assignable) {
        addClassNames("card", "exercise");
        add(
                new H3(new Anchor("practice/" + exercise.id(), Say.of(exercise.title()))),
                new Prose(Say.of(exercise.teaches())));
        String steps = Say.of("library.steps", exercise.steps().size());
        String size = exercise.minutes() == 0 ? steps : Say.of("library.minutes", exercise.minutes()) + " · " + steps;
        Div foot = Box.of("foot", Box.span("muted small", size));
        if (assignable) {
            foot.add(Box.styled(Actions.link(Say.of("library.assign"), "courses?exercise=" + exercise.id()), "small"));
        }
        add(foot);
    }
}
