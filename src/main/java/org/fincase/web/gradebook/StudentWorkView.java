package org.fincase.web.gradebook;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.NativeDetails;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.fincase.attempt.Attempt;
import org.fincase.classroom.Assignment;
import org.fincase.classroom.Assignments;
import org.fincase.classroom.Course;
import org.fincase.classroom.Student;
import org.fincase.classroom.Students;
import org.fincase.exercise.Given;
import org.fincase.exercise.Variant;
import org.fincase.gradebook.Grade;
import org.fincase.gradebook.Gradebooks;
import org.fincase.gradebook.Script;
import org.fincase.gradebook.Scripts;
import org.fincase.web.MainLayout;
import org.fincase.web.course.CoursePage;
import org.fincase.web.parts.Actions;
import org.fincase.web.parts.Assets;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.EmptyState;
import org.fincase.web.parts.Html;
import org.fincase.web.parts.Say;
import org.fincase.web.workbook.StaffWorkbooks;

/** One student's work on one assignment, try by try, with all that the staff can do about its grade. */
@PermitAll
@Route(value = "courses/:course/assignments/:assignment/students/:student", layout = MainLayout.class)
public class StudentWorkView extends CoursePage {
    private final transient Assignments assignments;
    private final transient Students students;
    private final transient Gradebooks gradebooks;
    private final transient Scripts scripts;
    private final transient GradeActions actions;
    private final transient StepReviews reviews;
    private final transient StaffWorkbooks workbooks;

    StudentWorkView(
            Assignments assignments,
            Students students,
            Gradebooks gradebooks,
            Scripts scripts,
            GradeActions actions,
            StepReviews reviews,
            StaffWorkbooks workbooks) {
        super(Tab.GRADES);
        Assets.use("step.css", "work.css", "grades.css", "review.css");
        this.assignments = assignments;
        this.students = students;
        this.gradebooks = gradebooks;
        this.scripts = scripts;
        this.actions = actions;
        this.reviews = reviews;
        this.workbooks = workbooks;
    }

    @Override
    protected void build(Course course) {
        Assignment assignment = assignments.get(me(), course.id(), id("assignment"));
        Gradebooks.Result result = gradebooks.result(me(), assignment.id(), id("student"));
        Student student = result.student();
        heading(student.name(), neighbours(assignment, student));
        Paragraph lead = Box.paragraph("lead", "");
        lead.add(
                new Anchor(Routes.narrowed(Tab.GRADES, assignment), assignment.title()),
                new Span(" · " + Figures.details(student)));
        Div summary = Box.of("card stack");
        Runnable summarise = () -> summarise(summary, course, assignment, student);
        summarise.run();
        Div work = Box.of("stack script");
        List<Scripts.Reviewed> rounds = scripts.of(me(), assignment.id(), student.id());
        for (Scripts.Reviewed round : rounds) {
            Attempt attempt = round.script().attempt();
            boolean alone = rounds.stream()
                            .filter(other ->
                                    Objects.equals(other.script().attempt().assignedId(), attempt.assignedId()))
                            .count()
                    == 1;
            boolean counts = result.grade().parts().stream().anyMatch(part -> part.attemptId() == attempt.id());
            String title = Say.of(round.script().variant().exercise().title());
            work.add(
                    new H2(
                            alone
                                    ? title
                                    : Say.of(counts ? "grades.round.counts" : "grades.round", title, attempt.round())),
                    givens(round.script().variant()));
            for (Script.Line line : round.script().lines()) {
                StepReview.Place place = new StepReview.Place(course, assignment, student, isLecturer());
                work.add(reviews.of(place, round, line.step().id(), _review -> summarise.run()));
            }
        }
        if (rounds.isEmpty()) {
            work.add(new EmptyState(Say.of("grades.no-work")));
        }
        workbooks.ofStudent(assignment.id(), student.id(), this::refresh).ifPresent(work::add);
        add(lead, Box.of("with-aside leading", summary, work));
    }

    private void summarise(Div summary, Course course, Assignment assignment, Student student) {
        Grade grade = gradebooks.result(me(), assignment.id(), student.id()).grade();
        summary.removeAll();
        summary.add(
                new GradeSummary(assignment, grade),
                Box.paragraph("muted small", Figures.effort(grade.effort(), course)));
        if (isLecturer()) {
            summary.add(actions.of(course, assignment, student, grade, this::refresh));
        }
    }

    private Component[] neighbours(Assignment assignment, Student student) {
        List<Student> listed = students.active(me(), assignment.courseId());
        int at = listed.indexOf(student);
        List<Component> links = new ArrayList<>();
        if (at > 0) {
            links.add(Box.styled(
                    Actions.link(
                            Say.of("grades.previous"),
                            Routes.work(assignment, listed.get(at - 1).id())),
                    "small"));
        }
        if (at >= 0 && at + 1 < listed.size()) {
            links.add(Box.styled(
                    Actions.link(
                            Say.of("grades.next"),
                            Routes.work(assignment, listed.get(at + 1).id())),
                    "small"));
        }
        return links.toArray(Component[]::new);
    }

    private static Component givens(Variant variant) {
        Html html = new Html(Say.lang()).open("dl");
        for (Given given : variant.exercise().givens()) {
            if (!given.hidden()) {
                html.open("div", "class", "given")
                        .open("dt")
                        .inline(variant.fill(given.display().label()))
                        .close();
                html.open("dd").inline(variant.show(given.name())).close().close();
            }
        }
        NativeDetails details = new NativeDetails(Say.of("grades.givens"), Markup.of("givens", html.close()));
        details.setVisible(variant.exercise().givens().stream().anyMatch(given -> !given.hidden()));
        return details;
    }
}
