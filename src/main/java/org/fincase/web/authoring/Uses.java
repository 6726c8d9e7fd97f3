package org.fincase.web.authoring;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Section;
import org.fincase.account.Person;
import org.fincase.catalog.Draft;
import org.fincase.classroom.Access;
import org.fincase.classroom.AssignedExercise;
import org.fincase.classroom.Assignment;
import org.fincase.classroom.Assignments;
import org.fincase.classroom.Course;
import org.fincase.classroom.Courses;
import org.fincase.web.parts.Actions;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.DataTable;
import org.fincase.web.parts.Say;
import org.springframework.stereotype.Component;

/** Where a lecturer can set their published exercise, and the assignments that still hold an earlier form of it. */
@Component
class Uses {
    private final Courses courses;
    private final Assignments assignments;
    private final Access access;

    Uses(Courses courses, Assignments assignments, Access access) {
        this.courses = courses;
        this.assignments = assignments;
        this.access = access;
    }

    Div of(Person who, Draft draft) {
        Div assign = Box.of("actions");
        DataTable behind = Box.styled(new DataTable(Say.of("authoring.regrade")), "stacks");
        behind.column(Say.of("authoring.assignment"))
                .column(Say.of("authoring.holds"))
                .column("");
        boolean anyBehind = false;
        for (Course course : courses.taughtBy(who)) {
            if (access.isLecturer(who, course.id())) {
                String route = "courses/" + course.id() + "/assignments/";
                assign.add(Actions.link(
                        Say.of("authoring.assign-in", course.title()), route + "new?exercise=" + draft.exerciseId()));
                for (Assignment assignment : assignments.inCourse(who, course.id())) {
                    for (AssignedExercise held : assignment.exercises()) {
                        boolean older = held.exerciseId().equals(draft.exerciseId());
                        if ((older || held.exerciseId().equals(draft.copiedFrom()))
                                && !held.version().equals(draft.version())) {
                            anyBehind = true;
                            behind.row(
                                    course.title() + " › " + assignment.title(),
                                    Say.of(older ? "authoring.holds-older" : "authoring.holds-original"),
                                    new Anchor(
                                            route + assignment.id() + "/regrade?to=" + draft.version(),
                                            Say.of("authoring.see-regrade")));
                        }
                    }
                }
            }
        }
        if (assign.getComponentCount() == 0) {
            assign.add(Actions.link(Say.of("authoring.create-course"), "courses"));
        }
        Div uses = Box.of("editor-part");
        if (anyBehind) {
            uses.add(new Section(
                    new H2(Say.of("authoring.regrade")),
                    Box.paragraph("muted", Say.of("authoring.regrade-lead")),
                    behind));
        }
        uses.add(new Section(new H2(Say.of("authoring.assign")), assign));
        return uses;
    }
}
