package org.fincase.web.gradebook;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.fincase.classroom.Assignment;
import org.fincase.classroom.Student;
import org.fincase.gradebook.insight.StepInsight;
import org.fincase.text.Phrase;
import org.fincase.text.Text;
import org.fincase.web.parts.Actions;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.DataTable;
import org.fincase.web.parts.PagedTable;
import org.fincase.web.parts.Say;
import org.jspecify.annotations.Nullable;

/** Opens the students behind a figure, each with a link to their work on the assignment. */
record StudentLists(Assignment assignment) implements Serializable {
    Anchor work(Student student) {
        return new Anchor(Routes.work(assignment, student.id()), student.name());
    }

    /** "12 students". */
    Component link(StepInsight.Slip slip) {
        return opener(
                Say.of("insight.count", slip.students().size()), slip.label(), slip.students(), _student -> Text.EMPTY);
    }

    /** The bare number. The title and the notes are Markdown. */
    Component count(Phrase title, List<Student> students, Function<Student, @Nullable Phrase> note) {
        if (students.isEmpty()) {
            return new Span("0");
        }
        NativeButton count = opener(Integer.toString(students.size()), title, students, note);
        count.setAriaLabel(Say.of(title) + ": " + students.size());
        return count;
    }

    private NativeButton opener(
            String label, Phrase title, List<Student> students, Function<Student, @Nullable Phrase> note) {
        return Box.styled(new NativeButton(label, _click -> open(title, students, note)), "link opens");
    }

    private void open(Phrase title, List<Student> students, Function<Student, @Nullable Phrase> note) {
        DataTable table = new DataTable(Say.of("insight.students"))
                .column(Say.of("grades.student"))
                .column(Say.of("course.number"));
        PagedTable<Student> pages = new PagedTable<>(
                table,
                student -> student.name() + " " + student.number(),
                student -> table.row(
                        new Div(
                                work(student),
                                Box.of(
                                        "muted small",
                                        Markup.inline(Objects.requireNonNullElse(note.apply(student), Text.EMPTY)))),
                        student.number()));
        table.removeClassName("stacks");
        pages.show(students);
        Dialog dialog = new Dialog(Box.of("dialog-body", Markup.inline(title), pages));
        dialog.setHeaderTitle(Say.of("insight.count", students.size()));
        dialog.getFooter().add(Actions.button(Say.of("grades.close"), dialog::close));
        dialog.open();
        Registration leaving = UI.getCurrent().addBeforeLeaveListener(_leave -> dialog.close());
        dialog.addDetachListener(_closed -> leaving.remove());
    }
}
