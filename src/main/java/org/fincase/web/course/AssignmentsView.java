package org.fincase.web.course;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.time.Clock;
import java.util.List;
import org.fincase.account.Secrets;
import org.fincase.classroom.Assignment;
import org.fincase.classroom.Assignments;
import org.fincase.classroom.Course;
import org.fincase.classroom.Students;
import org.fincase.text.Numbers;
import org.fincase.web.MainLayout;
import org.fincase.web.parts.Actions;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.DataTable;
import org.fincase.web.parts.EmptyState;
import org.fincase.web.parts.Say;

/** A course's first page: its assignments by deadline. */
@Route(value = "courses/:course", layout = MainLayout.class)
@PermitAll
public class AssignmentsView extends CoursePage {
    private final Assignments assignments;
    private final Students students;
    private final Clock clock;

    AssignmentsView(Assignments assignments, Students students, Clock clock) {
        super(Tab.ASSIGNMENTS);
        this.assignments = assignments;
        this.students = students;
        this.clock = clock;
    }

    @Override
    protected void build(Course course) {
        List<Assignment> all = assignments.inCourse(me(), course.id());
        Anchor create = Actions.primaryLink(Say.of("assignment.new"), "courses/" + course.id() + "/assignments/new");
        create.setVisible(isLecturer());
        if (all.isEmpty()) {
            heading(Say.of("course.tab.assignments"));
            add(new EmptyState(Say.of(isLecturer() ? "assignment.none" : "assignment.noneYet"), create));
        } else {
            heading(Say.of("course.tab.assignments"), create);
            add(table(course, all));
        }
        if (isLecturer() && students.all(me(), course.id()).isEmpty()) {
            section(
                    Say.of("course.students.bringIn"),
                    Box.paragraph("prose", Say.of("course.students.none", Secrets.shownCode(course.joinCode()))),
                    Actions.link(Say.of("course.students.open"), Tab.STUDENTS.route(course.id())));
        }
    }

    private DataTable table(Course course, List<Assignment> all) {
        DataTable table = Box.styled(new DataTable(Say.of("course.tab.assignments")), "stacks")
                .column(Say.of("assignment.title"))
                .column(Say.of("assignment.form.kind"))
                .column(Say.of("assignment.due"))
                .column(Say.of("course.status"))
                .figures(Say.of("assignment.weight"));
        for (Assignment assignment : all) {
            table.row(
                    new Anchor(AssignmentView.route(assignment), assignment.title()),
                    assignment.rules().mode().label(),
                    assignment
                            .schedule()
                            .deadline()
                            .map(time -> Say.time(time, course.zone()))
                            .orElse("—"),
                    new StateBadge(assignment, clock.instant()),
                    Numbers.upTo(assignment.weight(), 2, Say.lang()));
        }
        return table;
    }
}
