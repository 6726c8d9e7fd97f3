package org.fincase.web.home;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Paragraph;
import org.fincase.account.Person;
import org.fincase.classroom.Access;
import org.fincase.classroom.Assignments;
import org.fincase.classroom.Course;
import org.fincase.classroom.Students;
import org.fincase.gradebook.MarkingQueue;
import org.fincase.web.parts.Actions;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.Say;
import org.springframework.stereotype.Component;

/** A course on its staff's home page, with the one thing that it most needs. */
@Component
class CourseCards {
    private final Students students;
    private final Assignments assignments;
    private final MarkingQueue queue;
    private final Access access;

    CourseCards(Students students, Assignments assignments, MarkingQueue queue, Access access) {
        this.students = students;
        this.assignments = assignments;
        this.queue = queue;
        this.access = access;
    }

    Div of(Person me, Course course) {
        String route = "courses/" + course.id();
        int enrolled = students.active(me, course.id()).size();
        int set = assignments.inCourse(me, course.id()).size();
        boolean lecturer = access.isLecturer(me, course.id());
        MarkingQueue.Waiting waiting = queue.of(me, course.id());
        Div card = Box.of(
                "card teaching",
                new H3(new Anchor(route, course.fullTitle())),
                Box.paragraph("muted small", Say.of("home.course.size", enrolled, set)));
        Anchor grades = Actions.link(Say.of("grades.title"), route + "/grades");
        if (lecturer && set == 0) {
            next(
                    card,
                    Say.of("home.first.assignment"),
                    Actions.primaryLink(Say.of("home.first.assignment.action"), route + "/assignments/new"));
        } else if (lecturer && enrolled == 0) {
            next(
                    card,
                    Say.of("home.first.students"),
                    Actions.primaryLink(Say.of("home.first.students.action"), route + "/students"));
        } else if (waiting.size() > 0) {
            next(
                    card,
                    Say.of(
                            "home.waiting",
                            waiting.reflections().size(),
                            waiting.queries().size()),
                    Actions.primaryLink(Say.of("home.mark"), route + "/marking"),
                    grades);
        } else {
            next(card, Say.of("home.nothing-waits"), grades, Actions.link(Say.of("insight.title"), route + "/insight"));
        }
        return card;
    }

    private static void next(Div card, String sentence, Anchor... actions) {
        card.add(new Paragraph(sentence), Box.of("actions", actions));
    }
}
