package org.fincase.web.home;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Paragraph;
import java.time.Clock;
import java.util.List;
import org.fincase.account.Person;
import org.fincase.classroom.Access;
import org.fincase.classroom.Assignment;
import org.fincase.classroom.Assignments;
import org.fincase.classroom.Course;
import org.fincase.classroom.Students;
import org.fincase.gradebook.Gradebooks;
import org.fincase.gradebook.MarkingQueue;
import org.fincase.web.parts.Actions;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.Say;
import org.springframework.stereotype.Component;

/** A course on its staff's home page, with the one thing that it most needs. */
@Component
class CourseCards {
    private static final int MOST_OPEN = 3;

    private final Students students;
    private final Assignments assignments;
    private final MarkingQueue queue;
    private final Access access;
    private final Gradebooks gradebooks;
    private final Clock clock;

    CourseCards(
            Students students,
            Assignments assignments,
            MarkingQueue queue,
            Access access,
            Gradebooks gradebooks,
            Clock clock) {
        this.students = students;
        this.assignments = assignments;
        this.queue = queue;
        this.access = access;
        this.gradebooks = gradebooks;
        this.clock = clock;
    }

    Div of(Person me, Course course) {
        String route = "courses/" + course.id();
        int enrolled = students.active(me, course.id()).size();
        List<Assignment> set = assignments.inCourse(me, course.id());
        boolean lecturer = access.isLecturer(me, course.id());
        MarkingQueue.Waiting waiting = queue.of(me, course.id());
        Div card = Box.of(
                "card teaching",
                new H3(new Anchor(route, course.fullTitle())),
                Box.paragraph("muted small", Say.of("home.course.size", enrolled, set.size())));
        set.stream()
                .filter(assignment -> enrolled > 0
                        && assignment.published()
                        && assignment.schedule().isOpen(clock.instant()))
                .limit(MOST_OPEN)
                .forEach(assignment -> card.add(progress(me, assignment)));
        Anchor grades = Actions.link(Say.of("grades.title"), route + "/grades");
        if (lecturer && set.isEmpty()) {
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

    private Div progress(Person me, Assignment assignment) {
        List<Gradebooks.Result> results = gradebooks.results(me, assignment.id());
        long finished = results.stream()
                .filter(result -> result.grade().state().isOver())
                .count();
        String route = "courses/" + assignment.courseId() + "/grades?assignment=" + assignment.id();
        return Box.of(
                "open-now small",
                new Anchor(route, assignment.title()),
                Box.span("muted num", Say.of("home.open-now", finished, results.size())));
    }

    private static void next(Div card, String sentence, Anchor... actions) {
        card.add(new Paragraph(sentence), Box.of("actions", actions));
    }
}
