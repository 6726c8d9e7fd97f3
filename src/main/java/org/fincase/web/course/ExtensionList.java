package org.fincase.web.course;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.textfield.TextField;
import java.time.Instant;
import java.time.LocalTime;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fincase.account.Person;
import org.fincase.classroom.Allowance;
import org.fincase.classroom.Assignment;
import org.fincase.classroom.Course;
import org.fincase.classroom.Extensions;
import org.fincase.classroom.Extensions.Extension;
import org.fincase.classroom.Rules;
import org.fincase.classroom.Schedule;
import org.fincase.classroom.Students;
import org.fincase.text.Accents;
import org.fincase.text.Message;
import org.fincase.text.Refusal;
import org.fincase.text.Unit;
import org.fincase.web.parts.Actions;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.DataTable;
import org.fincase.web.parts.Say;
import org.jspecify.annotations.Nullable;

/** An assignment's extensions, and the form that grants one. */
final class ExtensionList extends Div {
    private final Extensions extensions;
    private final Students students;
    private final Supplier<Person> me;
    private final Course course;
    private final Assignment assignment;
    private final boolean editable;
    private final Instant now;

    /** A student, or else a group. */
    record Holder(String label, @Nullable Long studentId, String group) {}

    ExtensionList(
            Extensions extensions,
            Students students,
            Supplier<Person> me,
            Course course,
            Assignment assignment,
            boolean editable,
            Instant now) {
        this.extensions = extensions;
        this.students = students;
        this.me = me;
        this.course = course;
        this.assignment = assignment;
        this.editable = editable;
        this.now = now;
        addClassName("stack");
        reload();
    }

    private void reload() {
        removeAll();
        List<Extension> granted = extensions.of(me.get(), assignment.id());
        add(granted.isEmpty() ? Box.paragraph("muted", Say.of("assignment.extensions.none")) : table(granted));
        if (editable) {
            add(Box.of("actions", Actions.button(Say.of("assignment.extension.grant"), this::grant)));
        }
    }

    private DataTable table(List<Extension> granted) {
        DataTable table = Box.styled(new DataTable(Say.of("assignment.extensions")), "stacks")
                .column(Say.of("assignment.extension.holder"))
                .column(Say.of("assignment.opens"))
                .column(Say.of("assignment.due"))
                .column(Say.of("assignment.closes"))
                .figures(Say.of("assignment.extension.extra"))
                .column("");
        for (Extension extension : granted) {
            Schedule schedule = extension.terms().schedule();
            Button withdraw = Actions.quiet(Say.of("assignment.extension.withdraw"), () -> {
                extensions.withdraw(me.get(), assignment.id(), extension.id());
                reload();
            });
            table.row(
                    extension.studentId() == null
                            ? Say.of("course.group.named", extension.holder())
                            : extension.holder(),
                    AssignmentView.time(schedule.opens(), course.zone(), "assignment.atOnce"),
                    schedule.deadline()
                            .map(time -> Say.time(time, course.zone()))
                            .orElse("—"),
                    AssignmentView.time(schedule.closes(), course.zone(), "assignment.never"),
                    extension.terms().extraMinutes(),
                    editable ? Box.of("actions", withdraw) : "");
        }
        return table;
    }

    private void grant() {
        ComboBox<Holder> holder = new ComboBox<>(Say.of("assignment.extension.holder"));
        holder.setItems((one, typed) -> Accents.fold(one.label()).contains(Accents.fold(typed)), holders());
        holder.setItemLabelGenerator(Holder::label);
        MomentField opens = new MomentField(Message.of("assignment.opens"), course.zone(), LocalTime.MIDNIGHT, null);
        MomentField due = new MomentField(Message.of("assignment.due"), course.zone(), MomentField.END_OF_DAY, null);
        MomentField closes =
                new MomentField(Message.of("assignment.closes"), course.zone(), MomentField.END_OF_DAY, null);
        opens.setVisible(
                assignment.schedule().opens() != null || assignment.rules().isExam());
        due.setVisible(assignment.schedule().due() != null);
        closes.setVisible(assignment.schedule().closes() != null);
        FigureField extra = new FigureField(Message.of("assignment.extension.extra"), Unit.NUMBER);
        extra.setVisible(assignment.rules().timeLimitMinutes() != Rules.UNLIMITED);
        TextField why = new TextField(Say.of("course.reason"));
        Runnable grant = () -> {
            Holder chosen = holder.getOptionalValue()
                    .orElseThrow(() -> Refusal.of("account.field.empty", Message.of("assignment.extension.holder")));
            Allowance allowance =
                    new Allowance(new Schedule(opens.value(), due.value(), closes.value()), extra.count());
            Long studentId = chosen.studentId();
            if (studentId == null) {
                extensions.grantToGroup(me.get(), assignment.id(), chosen.group(), allowance, why.getValue());
            } else {
                extensions.grantToStudent(me.get(), assignment.id(), studentId, allowance, why.getValue());
            }
            reload();
        };
        Paragraph help = Box.paragraph(
                "muted small", Say.of("assignment.extension.help") + " " + MomentField.zoneNote(course.zone(), now));
        Actions.dialog(
                Say.of("assignment.extension.grant"),
                Say.of("course.save"),
                grant,
                help,
                Box.of("course-fields", holder, extra, opens, due, closes, why));
    }

    private List<Holder> holders() {
        return Stream.concat(
                        students.groups(me.get(), course.id()).stream()
                                .map(group -> new Holder(Say.of("course.group.named", group), null, group)),
                        students.active(me.get(), course.id()).stream()
                                .map(student -> new Holder(
                                        (student.name() + " " + student.number()).strip(), student.id(), "")))
                .toList();
    }
}
