package org.fincase.web.gradebook;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import org.fincase.classroom.Course;
import org.fincase.classroom.Student;
import org.fincase.gradebook.Grade;
import org.fincase.gradebook.Gradebook;
import org.fincase.gradebook.Gradebooks;
import org.fincase.gradebook.Item;
import org.fincase.gradebook.Overrides;
import org.fincase.web.MainLayout;
import org.fincase.web.course.CoursePage;
import org.fincase.web.parts.Actions;
import org.fincase.web.parts.Assets;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.DataTable;
import org.fincase.web.parts.Say;

/** One student's grades and total. */
@PermitAll
@Route(value = "courses/:course/grades/:student", layout = MainLayout.class)
public class StudentGradesView extends CoursePage {
    private final transient Gradebooks gradebooks;
    private final transient Overrides overrides;

    StudentGradesView(Gradebooks gradebooks, Overrides overrides) {
        super(Tab.GRADES);
        Assets.use("grades.css");
        this.gradebooks = gradebooks;
        this.overrides = overrides;
    }

    @Override
    protected void build(Course course) {
        Gradebook book = gradebooks.ofStudent(me(), course.id(), id("student"));
        Gradebook.Line line = book.lines().get(0);
        Student student = line.student();
        heading(student.name(), Actions.link(Say.of("grades.back"), Routes.grades(course.id())));
        lead(Figures.details(student));
        DataTable table = Box.styled(new DataTable(Say.of("grades.title")), "stacks")
                .column(Say.of("grades.item"))
                .column(Say.of("course.status"))
                .figures(Say.of("grades.share"))
                .figures(Say.of("grades.grade"));
        for (int at = 0; at < book.items().size(); at++) {
            Item item = book.items().get(at);
            Grade grade = line.grades().get(at);
            table.row(
                    new Anchor(Routes.of(item, student.id()), item.title()),
                    Figures.badges(item, grade),
                    Figures.percent(book.share(item)),
                    Figures.score(grade.score()));
        }
        Div total = Figures.totalCard(line.total());
        if (isLecturer()) {
            total.add(Actions.button(Say.of("grades.override.total"), () -> override(course, line)));
        }
        add(Box.of("with-aside", table, total));
    }

    private void override(Course course, Gradebook.Line line) {
        NumberInput score = new NumberInput(
                Say.of("grades.mark.of", Grade.SCALE), line.total().score());
        RemarkInput why = RemarkInput.forStudent();
        score.focus();
        Runnable save = () -> {
            overrides.setTotal(
                    me(),
                    course.id(),
                    line.student().id(),
                    line.total().overridden() ? score.numberIfAny() : Double.valueOf(score.number()),
                    why.getValue());
            refresh();
        };
        Actions.dialog(
                Say.of("grades.override.total"),
                Say.of("grades.save"),
                save,
                new Paragraph(Say.of("grades.override.total.how")),
                score,
                why);
    }
}
