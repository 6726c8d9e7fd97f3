package org.fincase.web.gradebook;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fincase.classroom.Course;
import org.fincase.classroom.Student;
import org.fincase.classroom.Students;
import org.fincase.gradebook.Columns;
import org.fincase.gradebook.Entered;
import org.fincase.gradebook.Item;
import org.fincase.gradebook.MarkFile;
import org.fincase.tabular.Tables;
import org.fincase.text.Refusal;
import org.fincase.web.MainLayout;
import org.fincase.web.course.CoursePage;
import org.fincase.web.parts.Actions;
import org.fincase.web.parts.Assets;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.DataTable;
import org.fincase.web.parts.FileDrop;
import org.fincase.web.parts.Notice;
import org.fincase.web.parts.PagedTable;
import org.fincase.web.parts.Say;

/** One column of marks earned elsewhere, to type or import. A typed mark is saved as soon as its field is left. */
@PermitAll
@Route(value = "courses/:course/columns/:column", layout = MainLayout.class)
public class ColumnView extends CoursePage {
    private final transient Columns columns;
    private final transient Students students;

    ColumnView(Columns columns, Students students) {
        super(Tab.GRADES);
        Assets.use("grades.css", "gradebook.css");
        this.columns = columns;
        this.students = students;
    }

    @Override
    protected void build(Course course) {
        Item.Column column = columns.get(me(), course.id(), id("column"));
        List<Student> listed = students.active(me(), course.id());
        Map<Long, Entered> marks = new HashMap<>(columns.marks(me(), column.id()));
        Button change = Actions.button(
                Say.of("grades.column.change"), () -> ColumnDialog.change(columns, this::me, column, this::refresh));
        change.setVisible(isLecturer());
        heading(column.title(), change, Actions.link(Say.of("grades.back"), Routes.grades(course.id())));
        lead(Say.of("grades.column.how", column.outOf()));
        add(new FileDrop(
                Say.of("grades.import"),
                MarkFile.MAX_BYTES,
                (name, content) -> new ImportDialog(
                                MarkFile.of(Tables.sheets(name, content), listed),
                                column,
                                marks,
                                read -> store(column, read, name))
                        .open()));

        DataTable table = new DataTable(column.title())
                .column(Say.of("grades.student"))
                .column(Say.of("course.group"))
                .column(Say.of("grades.mark.of", column.outOf()));
        PagedTable<Student> pages = new PagedTable<>(
                table,
                student -> String.join(" ", student.name(), student.number(), student.group()),
                student -> table.row(
                        Box.of("student", new Span(student.name()), Box.span("muted small", student.number())),
                        student.group(),
                        field(column, student, marks)));
        table.removeClassName("stacks");
        pages.show(listed);
        Button delete = Actions.quiet(Say.of("grades.column.delete"), () -> delete(column));
        delete.setVisible(isLecturer());
        add(
                Box.styled(pages, "column-marks"),
                Box.of(
                        "actions submit",
                        Actions.quiet(Say.of("grades.column.zero"), () -> zeroTheRest(column, listed)),
                        delete));
    }

    private TextField field(Item.Column column, Student student, Map<Long, Entered> marks) {
        TextField field = Box.styled(new TextField(), "number-input");
        field.setAriaLabel(Say.of("grades.mark.for", student.name()));
        field.setAutoselect(true);
        field.setManualValidation(true);
        field.setValue(Say.of(marks.getOrDefault(student.id(), Entered.BLANK)));
        field.addValueChangeListener(_change -> {
            field.setSuffixComponent(null);
            try {
                Entered mark = Entered.parse(field.getValue(), column, Say.lang());
                columns.enter(me(), column.id(), Map.of(student.id(), mark), "");
                marks.put(student.id(), mark);
                Span saved = Box.span("mark good", "✓");
                saved.setTitle(Say.of("grades.saved"));
                field.setSuffixComponent(saved);
                field.setInvalid(false);
            } catch (Refusal refusal) {
                field.setErrorMessage(Say.of(refusal.why()));
                field.setInvalid(true);
            }
        });
        field.getElement()
                .executeJs(
                        "this.onkeydown = e => e.key === 'Enter' && this.closest('tr').nextElementSibling?.querySelector('input').focus()");
        return field;
    }

    private void zeroTheRest(Item.Column column, List<Student> listed) {
        Map<Long, Entered> entered = columns.marks(me(), column.id());
        Map<Long, Entered> zeros = listed.stream()
                .filter(student -> !entered.containsKey(student.id()))
                .collect(Collectors.toMap(Student::id, _student -> Entered.of(0)));
        Actions.confirm(
                Say.of("grades.column.zero"),
                Say.of("grades.column.zero.confirm", zeros.size()),
                Say.of("grades.save"),
                () -> store(column, zeros, ""));
    }

    private void store(Item.Column column, Map<Long, Entered> marks, String source) {
        Notice.done(Say.of("grades.import.done", columns.enter(me(), column.id(), marks, source)));
        refresh();
    }

    private void delete(Item.Column column) {
        Actions.confirm(
                Say.of("grades.column.delete"),
                Say.of("grades.column.delete.confirm", column.title()),
                Say.of("course.deleteForGood"),
                () -> {
                    columns.delete(me(), column.id());
                    Actions.go(Routes.grades(column.courseId()));
                });
    }
}
