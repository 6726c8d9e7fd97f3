package org.fincase.web.gradebook;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fincase.classroom.Assignment;
import org.fincase.classroom.Course;
import org.fincase.gradebook.MarkingQueue;
import org.fincase.web.MainLayout;
import org.fincase.web.course.CoursePage;
import org.fincase.web.parts.Actions;
import org.fincase.web.parts.Assets;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.EmptyState;
import org.fincase.web.parts.Say;
import org.fincase.web.workbook.StaffWorkbooks;

/** The marking queue: queries first, then written answers. Each leaves the page as it is dealt with. */
@PermitAll
@Route(value = "courses/:course/marking", layout = MainLayout.class)
public class MarkingView extends CoursePage {
    private static final int AT_A_TIME = 8;

    private final transient MarkingQueue queue;
    private final transient StepReviews reviews;
    private final transient StaffWorkbooks workbooks;

    MarkingView(MarkingQueue queue, StepReviews reviews, StaffWorkbooks workbooks) {
        super(Tab.MARKING);
        Assets.use("step.css", "work.css", "grades.css", "review.css");
        this.queue = queue;
        this.reviews = reviews;
        this.workbooks = workbooks;
    }

    @Override
    protected void build(Course course) {
        heading(Say.of("course.tab.marking"));
        MarkingQueue.Waiting waiting = queue.of(me(), course.id());
        List<MarkingQueue.Task> all = Stream.concat(waiting.queries().stream(), waiting.reflections().stream())
                .distinct()
                .toList();
        Optional<Component> cells =
                workbooks.waiting(course.id(), one -> Routes.work(course.id(), one.assignmentId(), one.studentId()));
        if (all.isEmpty() && cells.isEmpty()) {
            add(new EmptyState(
                    Say.of("grades.queue.empty"), Actions.link(Say.of("grades.title"), Routes.grades(course.id()))));
        } else if (!all.isEmpty()) {
            lead(Say.of("grades.queue.how"));
            List<Assignment> assignments =
                    all.stream().map(MarkingQueue.Task::assignment).distinct().toList();
            Optional<Assignment> only = AssignmentChoice.named(query("assignment"), assignments);
            Tasks tasks = new Tasks(
                    course,
                    all.stream()
                            .filter(task -> only.map(task.assignment()::equals).orElse(true))
                            .toList());
            add(
                    Box.of(
                            "toolbar queue-tools",
                            new AssignmentChoice(Tab.MARKING, course.id(), assignments, only, true),
                            tasks.left),
                    tasks.cards);
        }
        cells.ifPresent(this::add);
    }

    /** A few cards at a time, topped up from the rest, so that nothing typed on the others is lost. */
    private final class Tasks {
        private final Course course;
        private final Deque<MarkingQueue.Task> rest;
        private final List<StepReview> shown = new ArrayList<>();
        private final Div cards = Box.of("queue");
        private final Span left = Box.span("muted", "");

        Tasks(Course course, List<MarkingQueue.Task> tasks) {
            this.course = course;
            this.rest = new ArrayDeque<>(tasks);
            left.getElement().setAttribute("role", "status");
            topUp();
        }

        private void topUp() {
            while (shown.size() < AT_A_TIME && !rest.isEmpty()) {
                MarkingQueue.Task task = rest.remove();
                StepReview.Place place = new StepReview.Place(course, task.assignment(), task.student(), isLecturer());
                Section card = new Section(new H2(
                        new Anchor(
                                Routes.work(task.assignment(), task.student().id()),
                                task.student().name()),
                        Box.span("muted", " · " + task.assignment().title())));
                StepReview review = reviews.of(
                        place, reviews.read(place, task.attemptId()), task.stepId(), done -> next(card, done));
                card.add(review);
                cards.add(card);
                shown.add(review);
            }
            left.setText(Say.of("grades.queue.left", shown.size() + rest.size()));
        }

        private void next(Section card, StepReview done) {
            int at = shown.indexOf(done);
            shown.remove(at);
            cards.remove(card);
            topUp();
            if (shown.isEmpty()) {
                refresh();
            } else {
                shown.get(Math.min(at, shown.size() - 1)).focus();
            }
        }
    }
}
