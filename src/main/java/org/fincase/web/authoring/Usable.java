package org.fincase.web.authoring;

import com.vaadin.flow.component.html.Code;
import com.vaadin.flow.component.html.Paragraph;
import java.util.ArrayList;
import java.util.List;
import org.fincase.exercise.Exercise;
import org.fincase.exercise.Given;
import org.fincase.exercise.Step;
import org.fincase.web.parts.Say;

/** The names that a formula can use from where it stands. */
final class Usable extends Paragraph {
    /** The givens and columns, the first so many steps, and perhaps the workings. */
    Usable(Exercise exercise, int steps, boolean workings) {
        addClassNames("muted", "small", "usable");
        List<String> names =
                new ArrayList<>(exercise.givens().stream().map(Given::name).toList());
        exercise.exhibits().forEach(exhibit -> exhibit.columns().forEach(column -> names.add(column.name())));
        if (workings) {
            exercise.workings().forEach(working -> names.add(working.name()));
        }
        exercise.steps().stream()
                .limit(steps)
                .filter(step -> !(step instanceof Step.Reflection))
                .forEach(step -> names.add(step.id()));
        add(Say.of(names.isEmpty() ? "authoring.usable-none" : "authoring.usable"));
        for (String name : names) {
            Code code = new Code(name);
            exercise.display(name).ifPresent(display -> code.setTitle(Say.of(display.label())));
            add(" ");
            add(code);
        }
    }
}
