package org.fincase.web.library;

import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import java.util.List;
import org.fincase.classroom.Course;
import org.fincase.exercise.Exercise;
import org.fincase.web.parts.Actions;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.Prose;
import org.fincase.web.parts.Say;

/** An exercise in the library: what it teaches and how long it takes, and for a lecturer the way to assign it. */
final class ExerciseCard extends Div {
    ExerciseCard(Exercise exercise, List<Course> taught) {
        addClassNames("card", "exercise");
        add(
                new H3(new Anchor("practice/" + exercise.id(), Say.of(exercise.title()))),
                new Prose(Say.of(exercise.teaches())));
        String steps = Say.of("library.steps", exercise.steps().size());
        String size = exercise.minutes() == 0 ? steps : Say.of("library.minutes", exercise.minutes()) + " · " + steps;
        Div foot = Box.of("foot", Box.span("muted small", size));
        if (!taught.isEmpty()) {
            foot.add(Actions.quiet(Say.of("library.assign"), () -> assign(exercise, taught)));
        }
        add(foot);
    }

    private static void assign(Exercise exercise, List<Course> taught) {
        if (taught.size() == 1) {
            Actions.go(route(exercise, taught.get(0)));
            return;
        }
        Dialog dialog = new Dialog();
        Div choices = Box.of("stack dialog-body");
        taught.forEach(course -> choices.add(Actions.button(course.fullTitle(), () -> {
            dialog.close();
            Actions.go(route(exercise, course));
        })));
        dialog.setHeaderTitle(Say.of("library.assign.where"));
        dialog.add(choices);
        dialog.getFooter().add(Actions.quiet(Say.of("site.cancel"), dialog::close));
        dialog.open();
    }

    private static String route(Exercise exercise, Course course) {
        return "courses/" + course.id() + "/assignments/new?exercise=" + exercise.id();
    }
}
