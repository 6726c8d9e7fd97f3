package org.fincase.web.course;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouteAlias;
import jakarta.annotation.security.PermitAll;
import java.time.Clock;
import java.util.List;
import java.util.function.Function;
import org.fincase.catalog.Catalog;
import org.fincase.classroom.Assigning;
import org.fincase.classroom.Assignment;
import org.fincase.classroom.AssignmentPlan;
import org.fincase.classroom.Assignments;
import org.fincase.classroom.Course;
import org.fincase.classroom.Rules;
import org.fincase.classroom.Schedule;
import org.fincase.exercise.Exercise;
import org.fincase.text.Message;
import org.fincase.text.Unit;
import org.fincase.web.MainLayout;
import org.fincase.web.parts.Actions;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.Say;

/** Sets an assignment, or changes one. */
@Route(value = "courses/:course/assignments/new", layout = MainLayout.class)
@RouteAlias(value = "courses/:course/assignments/:assignment/edit", layout = MainLayout.class)
@PermitAll
public class AssignmentFormView extends CoursePage {
    private final Assignments assignments;
    private final Assigning assigning;
    private final Catalog catalog;
    private final Clock clock;

    AssignmentFormView(Assignments assignments, Assigning assigning, Catalog catalog, Clock clock) {
        super(Tab.ASSIGNMENTS);
        this.assignments = assignments;
        this.assigning = assigning;
        this.catalog = catalog;
        this.clock = clock;
    }

    @Override
    protected void build(Course course) {
        requireLecturer(course);
        if (parameter("assignment").isPresent()) {
            Assignment old = assignments.get(me(), course.id(), id("assignment"));
            heading(Say.of("assignment.edit.title"));
            lead(Say.of("assignment.edit.help"));
            form(
                    course,
                    old.plan(),
                    assigning.exercises(me(), old.id()),
                    "course.save",
                    plan -> assigning.change(me(), old.id(), plan));
        } else {
            heading(Say.of("assignment.new"));
            AssignmentPlan blank = new AssignmentPlan("", 1, List.of(), Rules.HOMEWORK, Schedule.ALWAYS, true);
            List<Exercise> first = query("exercise").map(id -> catalog.current(me(), id)).stream()
                    .toList();
            form(course, blank, first, "assignment.assign", plan -> assigning.create(me(), course.id(), plan));
        }
    }

    private void form(
            Course course,
            AssignmentPlan plan,
            List<Exercise> exercises,
            String action,
            Function<AssignmentPlan, Assignment> save) {
        TextField title = new TextField(Say.of("assignment.title"), plan.title(), "");
        ExercisePicker picker = new ExercisePicker(
                catalog.visibleTo(me()),
                exercises,
                chosen -> title.setPlaceholder(
                        chosen.isEmpty() ? "" : Say.of(chosen.get(0).title())));
        ScheduleFields times = new ScheduleFields(plan, course.zone(), clock.instant());
        RulesFields rules = new RulesFields(plan.rules(), times::suit);
        FigureField weight = new FigureField(Message.of("assignment.weight"), Unit.NUMBER);
        weight.show(plan.weight());
        weight.setHelperText(Say.of("assignment.weight.help"));
        Checkbox published = new Checkbox(Say.of("assignment.published"), plan.published());
        Button submit = Actions.primary(Say.of(action), () -> {
            String name = title.getValue().isBlank() ? title.getPlaceholder() : title.getValue();
            Assignment saved = save.apply(new AssignmentPlan(
                    name, weight.figure(), picker.ids(), rules.value(), times.value(), published.getValue()));
            // A second click that is already on its way must not set it twice.
            setEnabled(false);
            Actions.go(AssignmentView.route(saved));
        });
        section(Say.of("assignment.exercises"), picker);
        section(Say.of("assignment.form.kind"), rules.presets(), rules.examRoom(), rules.details());
        section(Say.of("assignment.form.when"), times);
        section(
                Say.of("assignment.form.listing"),
                Box.of("title-and-weight", title, weight),
                Box.of("ticks", published));
        add(Box.of("actions submit", submit, Actions.link(Say.of("site.cancel"), Tab.ASSIGNMENTS.route(course.id()))));
    }
}
