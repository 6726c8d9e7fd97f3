package org.fincase.web.course;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.AnchorTarget;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.OrderedList;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.fincase.catalog.ExerciseSearch;
import org.fincase.exercise.Exercise;
import org.fincase.exercise.Topic;
import org.fincase.web.parts.Actions;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.Say;

/** An assignment's exercises in their order, and a dialog in which to browse for more. */
final class ExercisePicker extends Div {
    private final List<Exercise> offered;
    private final List<Exercise> chosen;
    private final Consumer<List<Exercise>> listener;
    private final OrderedList list = Box.styled(new OrderedList(), "chosen");

    ExercisePicker(List<Exercise> offered, List<Exercise> chosen, Consumer<List<Exercise>> listener) {
        this.offered = offered;
        this.chosen = new ArrayList<>(chosen);
        this.listener = listener;
        add(list, Actions.button(Say.of("assignment.choose"), this::browse));
        changed();
    }

    List<String> ids() {
        return chosen.stream().map(Exercise::id).toList();
    }

    private void changed() {
        list.removeAll();
        for (Exercise exercise : chosen) {
            int at = chosen.indexOf(exercise);
            Div actions = Box.of("actions", preview(exercise));
            if (at > 0) {
                actions.add(Actions.quiet(Say.of("assignment.moveUp"), () -> {
                    chosen.add(at - 1, chosen.remove(at));
                    changed();
                }));
            }
            actions.add(Actions.quiet(Say.of("course.remove"), () -> set(exercise, false)));
            list.add(new ListItem(Box.of("spread", new Span(Say.of(exercise.title())), actions)));
        }
        list.setVisible(!chosen.isEmpty());
        listener.accept(chosen);
    }

    private void set(Exercise exercise, boolean wanted) {
        chosen.removeIf(other -> other.id().equals(exercise.id()));
        if (wanted) {
            chosen.add(exercise);
        }
        changed();
    }

    private void browse() {
        Div shelf = new Div();
        TextField search = new TextField(Say.of("course.list.search"));
        search.setValueChangeMode(ValueChangeMode.LAZY);
        search.addValueChangeListener(change -> fill(shelf, change.getValue()));
        fill(shelf, "");
        Dialog dialog = new Dialog(Box.of("stack shelf", search, shelf));
        dialog.setHeaderTitle(Say.of("assignment.choose"));
        dialog.getFooter().add(Actions.primary(Say.of("course.handout.done"), dialog::close));
        dialog.open();
    }

    private void fill(Div shelf, String sought) {
        shelf.removeAll();
        List<Exercise> matching = ExerciseSearch.find(offered, sought);
        for (Topic topic : Topic.values()) {
            List<Exercise> found = matching.stream()
                    .filter(exercise -> exercise.topic() == topic)
                    .toList();
            if (!found.isEmpty()) {
                shelf.add(new H3(Say.of(topic.label())));
                found.forEach(exercise -> shelf.add(Box.of("spread", tick(exercise), preview(exercise))));
            }
        }
        if (shelf.getComponentCount() == 0) {
            shelf.add(Box.paragraph("muted", Say.of("course.list.none")));
        }
    }

    private Checkbox tick(Exercise exercise) {
        Checkbox tick = new Checkbox(Say.of(exercise.title()), ids().contains(exercise.id()));
        String time = exercise.minutes() == 0 ? "" : Say.of("assignment.minutes", exercise.minutes()) + " · ";
        tick.setHelperText(time + Say.of(exercise.teaches()));
        tick.addValueChangeListener(change -> set(exercise, change.getValue()));
        return tick;
    }

    /** In a new tab, so that the form keeps what has been typed. */
    private static Anchor preview(Exercise exercise) {
        Anchor link = Box.styled(
                new Anchor("practice/" + exercise.id(), Say.of("assignment.preview"), AnchorTarget.BLANK), "small");
        link.setAriaLabel(Say.of("assignment.preview") + ": " + Say.of(exercise.title()));
        return link;
    }
}
