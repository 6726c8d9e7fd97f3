package org.fincase.web.course;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.List;
import org.fincase.account.Secrets;
import org.fincase.classroom.Claims;
import org.fincase.classroom.Course;
import org.fincase.classroom.Courses;
import org.fincase.classroom.Student;
import org.fincase.classroom.Students;
import org.fincase.web.MainLayout;
import org.fincase.web.parts.Actions;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.EmptyState;
import org.fincase.web.parts.Handout;
import org.fincase.web.parts.Say;

/** The class list, and the ways onto it. */
@Route(value = "courses/:course/students", layout = MainLayout.class)
@PermitAll
public class StudentsView extends CoursePage {
    private final Courses courses;
    private final Students students;
    private final Claims claims;

    StudentsView(Courses courses, Students students, Claims claims) {
        super(Tab.STUDENTS);
        this.courses = courses;
        this.students = students;
        this.claims = claims;
    }

    @Override
    protected void build(Course course) {
        heading(Say.of("course.tab.students"));
        List<Student> all = students.all(me(), course.id());
        StudentDialogs dialogs = new StudentDialogs(students, claims, this::me, course.id());
        if (isLecturer()) {
            add(Box.of("halves", byCode(course), byList(course, all, dialogs)));
        }
        Component list = all.isEmpty()
                ? new EmptyState(Say.of("course.students.empty"))
                : new StudentTable(() -> students.all(me(), course.id()), dialogs, isLecturer());
        section(Say.of("course.students.list"), list);
    }

    private Div byCode(Course course) {
        String code = Secrets.shownCode(course.joinCode());
        Checkbox open = new Checkbox(Say.of("course.join.open"), course.joinOpen());
        open.addValueChangeListener(change -> courses.setJoinOpen(me(), course.id(), change.getValue()));
        Runnable renew = () -> {
            courses.renewJoinCode(me(), course.id());
            refresh();
        };
        return Box.of(
                "card stack",
                new H2(Say.of("course.join.title")),
                Box.of("spread", Box.span("code", code), open),
                Box.paragraph("muted small", Say.of("course.join.help")),
                Box.of(
                        "actions",
                        Actions.button(
                                Say.of("course.join.show"),
                                () -> Handout.show(
                                        course.fullTitle(),
                                        Say.of("course.join.showHelp"),
                                        "join/" + course.joinCode(),
                                        code)),
                        Actions.quiet(
                                Say.of("course.join.renew"),
                                () -> Actions.confirm(
                                        Say.of("course.join.renew"),
                                        Say.of("course.join.renewHelp"),
                                        Say.of("course.replace"),
                                        renew))));
    }

    private Div byList(Course course, List<Student> all, StudentDialogs dialogs) {
        String here = Tab.STUDENTS.route(course.id());
        Div actions = Box.of("actions", Actions.link(Say.of("course.import"), here + "/import"));
        if (all.stream().anyMatch(student -> !student.hasClaimed() && !student.dropped())) {
            actions.add(Actions.primaryLink(Say.of("course.sheet"), here + "/codes"));
        }
        actions.add(Actions.quiet(Say.of("course.students.add"), () -> dialogs.add(this::refresh)));
        return Box.of(
                "card stack",
                new H2(Say.of("course.import.title")),
                Box.paragraph("muted small", Say.of("course.import.help")),
                actions);
    }
}
