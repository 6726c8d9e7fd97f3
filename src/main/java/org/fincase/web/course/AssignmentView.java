package org.fincase.web.course;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.DescriptionList;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.NativeDetails;
import com.vaadin.flow.component.html.OrderedList;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.util.function.BiConsumer;
import org.fincase.classroom.Assigning;
import org.fincase.classroom.Assignment;
import org.fincase.classroom.Assignments;
import org.fincase.classroom.Course;
import org.fincase.classroom.Extensions;
import org.fincase.classroom.Schedule;
import org.fincase.classroom.Solutions;
import org.fincase.classroom.Students;
import org.fincase.text.Numbers;
import org.fincase.web.MainLayout;
import org.fincase.web.parts.Actions;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.Say;
import org.jspecify.annotations.Nullable;

/** One assignment for its staff: what was set, the ways into students' work on it, its release and its extensions. */
@Route(value = "courses/:course/assignments/:assignment", layout = MainLayout.class)
@PermitAll
public class AssignmentView extends CoursePage {
    private final Assignments assignments;
    private final Assigning assigning;
    private final Extensions extensions;
    private final Students students;
    private final Clock clock;

    AssignmentView(
            Assignments assignments, Assigning assigning, Extensions extensions, Students students, Clock clock) {
        super(Tab.ASSIGNMENTS);
        this.assignments = assignments;
        this.assigning = assigning;
        this.extensions = extensions;
        this.students = students;
        this.clock = clock;
    }

    static String route(Assignment assignment) {
        return "courses/" + assignment.courseId() + "/assignments/" + assignment.id();
    }

    @Override
    protected void build(Course course) {
        Assignment assignment = assignments.get(me(), course.id(), id("assignment"));
        Anchor edit = Actions.link(Say.of("assignment.edit"), route(assignment) + "/edit");
        edit.setVisible(isLecturer());
        heading(
                assignment.title(),
                edit,
                Actions.primaryLink(Say.of("assignment.asStudent"), "work/" + assignment.id()));
        OrderedList exercises = Box.styled(new OrderedList(), "rules");
        assigning
                .exercises(me(), assignment.id())
                .forEach(exercise -> exercises.add(new ListItem(Say.of(exercise.title()))));
        String only = "?assignment=" + assignment.id();
        add(Box.of(
                "stack",
                Box.of(
                        "halves",
                        Box.of(
                                "card",
                                new H2(Say.of(assignment.rules().mode().label())),
                                facts(assignment, course.zone())),
                        Box.of(
                                "card",
                                new H2(Say.of("assignment.exercises")),
                                exercises,
                                new H2(Say.of("assignment.rules")),
                                new RulesSummary(assignment))),
                Box.of(
                        "actions",
                        Actions.link(Say.of("course.tab.grades"), Tab.GRADES.route(course.id()) + only),
                        Actions.link(Say.of("course.tab.insight"), Tab.INSIGHT.route(course.id()) + only),
                        Actions.link(Say.of("insight.projector"), route(assignment) + "/projector"),
                        Actions.link(Say.of("assignment.print"), route(assignment) + "/print"))));
        if (assignment.rules().isExam() || assignment.rules().solutions() == Solutions.ON_RELEASE) {
            results(assignment, course.zone());
        }
        section(
                Say.of("assignment.extensions"),
                new ExtensionList(extensions, students, this::me, course, assignment, isLecturer(), clock.instant()));
        if (isLecturer()) {
            add(Box.of("actions submit", Actions.quiet(Say.of("assignment.delete"), () -> delete(assignment))));
        }
    }

    private DescriptionList facts(Assignment assignment, ZoneId zone) {
        DescriptionList facts = Box.styled(new DescriptionList(), "facts");
        BiConsumer<String, Component> fact = (key, value) ->
                facts.add(new DescriptionList.Term(Say.of(key)), new DescriptionList.Description(value));
        fact.accept("course.status", new StateBadge(assignment, clock.instant()));
        Schedule schedule = assignment.schedule();
        fact.accept("assignment.opens", new Span(time(schedule.opens(), zone, "assignment.atOnce")));
        if (schedule.due() != null) {
            fact.accept("assignment.due", new Span(Say.time(schedule.due(), zone)));
        }
        fact.accept("assignment.closes", new Span(time(schedule.closes(), zone, "assignment.never")));
        fact.accept("assignment.weight", new Span(Numbers.upTo(assignment.weight(), 2, Say.lang())));
        if (!assignment.rules().roomCode().isEmpty()) {
            fact.accept(
                    "assignment.rule.roomCode",
                    new NativeDetails(
                            Say.of("assignment.showCode"),
                            Box.span("code typed", assignment.rules().roomCode())));
        }
        return facts;
    }

    private void results(Assignment assignment, ZoneId zone) {
        boolean released = assignment.released();
        String state = released
                ? "assignment.results.released"
                : assignment.rules().isExam() ? "assignment.results.held" : "assignment.results.solutionsHeld";
        Section section = section(Say.of("assignment.results"), new Paragraph(Say.of(state)));
        Runnable toggle = () -> {
            assigning.setReleased(me(), assignment.id(), !released);
            refresh();
        };
        if (isLecturer()) {
            section.add(
                    released
                            ? Actions.button(Say.of("assignment.results.hide"), toggle)
                            : Actions.button(
                                    Say.of("assignment.results.release"),
                                    () -> Actions.confirm(
                                            Say.of("assignment.results.release"),
                                            releaseWarning(assignment, zone),
                                            Say.of("assignment.results.releaseNow"),
                                            toggle)));
        }
    }

    private String releaseWarning(Assignment assignment, ZoneId zone) {
        return assignments
                .lastClosing(me(), assignment.id())
                .map(last -> last.isAfter(clock.instant())
                        ? Say.of("assignment.results.early", Say.time(last, zone))
                        : Say.of("assignment.results.confirm"))
                .orElseGet(() -> Say.of("assignment.results.endless"));
    }

    private void delete(Assignment assignment) {
        Actions.confirm(
                Say.of("assignment.delete"),
                Say.of("assignment.delete.confirm", assignment.title()),
                Say.of("course.deleteForGood"),
                () -> {
                    assigning.delete(me(), assignment.id());
                    Actions.go(Tab.ASSIGNMENTS.route(assignment.courseId()));
                });
    }

    static String time(@Nullable Instant time, ZoneId zone, String keyIfNone) {
        return time == null ? Say.of(keyIfNone) : Say.time(time, zone);
    }
}
