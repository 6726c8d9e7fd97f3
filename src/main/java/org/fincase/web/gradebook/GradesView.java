package org.fincase.web.gradebook;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.Optional;
import java.util.stream.Stream;
import org.fincase.classroom.Assignment;
import org.fincase.classroom.Course;
import org.fincase.gradebook.Columns;
import org.fincase.gradebook.Gradebook;
import org.fincase.gradebook.Gradebooks;
import org.fincase.web.MainLayout;
import org.fincase.web.course.CoursePage;
import org.fincase.web.parts.Actions;
import org.fincase.web.parts.Assets;
import org.fincase.web.parts.EmptyState;
import org.fincase.web.parts.Say;

/** The gradebook: students by assignments, or with {@code ?assignment=ID} one assignment in more detail. */
@PermitAll
@Route(value = "courses/:course/grades", layout = MainLayout.class)
public class GradesView extends CoursePage {
    private static final int COLUMNS_THAT_FIT = 8;

    private final transient Gradebooks gradebooks;
    private final transient Columns columns;

    GradesView(Gradebooks gradebooks, Columns columns) {
        super(Tab.GRADES);
        Assets.use("grades.css", "gradebook.css");
        this.gradebooks = gradebooks;
        this.columns = columns;
    }

    @Override
    protected void build(Course course) {
        Gradebook book = gradebooks.ofClass(me(), course.id());
        Optional<Assignment> only = AssignmentChoice.named(query("assignment"), book.assignments());
        if (book.items().isEmpty() || book.lines().isEmpty()) {
            heading(Say.of("grades.title"), setUp(course));
            add(
                    book.items().isEmpty()
                            ? new EmptyState(
                                    Say.of("grades.empty.work"),
                                    Actions.primaryLink(
                                            Say.of("course.tab.assignments"), Tab.ASSIGNMENTS.route(course.id())))
                            : new EmptyState(
                                    Say.of("grades.empty.students"),
                                    Actions.primaryLink(
                                            Say.of("course.tab.students"), Tab.STUDENTS.route(course.id()))));
            return;
        }
        Component export =
                Actions.primary(Say.of("grades.export"), () -> new ExportDialog(gradebooks, me(), course).open());
        heading(
                Say.of("grades.title"),
                Stream.concat(Stream.of(only.map(this::about).orElseGet(() -> setUp(course))), Stream.of(export))
                        .toArray(Component[]::new));
        setClassName("wide", only.isEmpty() && book.items().size() > COLUMNS_THAT_FIT);
        GradeTable table = new GradeTable(
                book, only, new AssignmentChoice(Tab.GRADES, course.id(), book.assignments(), only, true));
        Polling.whileShown(table, book.lines().size() * book.items().size(), () -> {
            if (!table.update(gradebooks.ofClass(me(), course.id()))) {
                refresh();
            }
        });
        add(table);
    }

    private Component[] setUp(Course course) {
        return !isLecturer()
                ? new Component[0]
                : new Component[] {
                    Actions.button(Say.of("grades.column.add"), () -> ColumnDialog.create(columns, this::me, course)),
                    Actions.link(Say.of("grades.weights"), Routes.weights(course.id()))
                };
    }

    private Component[] about(Assignment assignment) {
        Anchor regrade = Actions.link(Say.of("grades.regrade"), Routes.assignment(assignment) + "/regrade");
        regrade.setVisible(isLecturer());
        return new Component[] {Actions.link(Say.of("insight.title"), Routes.narrowed(Tab.INSIGHT, assignment)), regrade
        };
    }
}
