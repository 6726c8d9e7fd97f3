package org.fincase.web.course;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.fincase.classroom.Student;
import org.fincase.web.parts.Actions;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.DataTable;
import org.fincase.web.parts.PagedTable;
import org.fincase.web.parts.Say;

/** A course's students, to search, filter and tick. Ticks last from one search to the next. */
final class StudentTable extends Div {
    private final Supplier<List<Student>> source;
    private final StudentDialogs dialogs;
    private final boolean editable;
    private final Set<Long> ticked = new HashSet<>();
    private final Select<Filter> filter = new Select<>();
    private final Button setGroup = Actions.button(Say.of("course.group.set"), this::setGroup);
    private final Button remove = Actions.button(Say.of("course.students.remove"), this::remove);
    private final DataTable table = new DataTable(Say.of("course.students.list"))
            .column(Say.of("account.name"))
            .column(Say.of("course.number"))
            .column(Say.of("course.group"))
            .column(Say.of("account.login"))
            .column("");
    private final PagedTable<Student> list = new PagedTable<>(
            table,
            student -> String.join(
                    " ", student.name(), student.number(), student.email(), student.group(), student.login()),
            this::addRow);
    private List<Student> all = List.of();

    /** The name stays the same as the students change. */
    record Filter(String name, Predicate<Student> admits) {}

    StudentTable(Supplier<List<Student>> source, StudentDialogs dialogs, boolean editable) {
        this.source = source;
        this.dialogs = dialogs;
        this.editable = editable;
        filter.setLabel(Say.of("course.list.show"));
        filter.addClassName("filter");
        filter.setItemLabelGenerator(
                one -> one.name() + " (" + all.stream().filter(one.admits()).count() + ")");
        filter.addValueChangeListener(_change -> show());
        list.addTool(filter);
        if (editable) {
            list.addTool(Box.of(
                    "actions", Actions.quiet(Say.of("course.students.tickAll"), this::tickAll), setGroup, remove));
        }
        add(list);
        reload();
    }

    private void reload() {
        all = source.get();
        ticked.clear();
        String was = filter.getOptionalValue().map(Filter::name).orElse("");
        List<Filter> filters = new ArrayList<>(List.of(
                new Filter(Say.of("course.students.active"), student -> !student.dropped()),
                new Filter(Say.of("course.unclaimed"), student -> !student.dropped() && !student.hasClaimed()),
                new Filter(Say.of("course.students.dropped"), Student::dropped)));
        all.stream()
                .map(Student::group)
                .filter(group -> !group.isEmpty())
                .distinct()
                .sorted()
                .forEach(group -> filters.add(new Filter(
                        Say.of("course.group.named", group),
                        student -> !student.dropped() && student.group().equals(group))));
        filter.setItems(filters);
        filter.setValue(filters.stream()
                .filter(one -> one.name().equals(was))
                .findFirst()
                .orElse(filters.get(0)));
    }

    private void show() {
        filter.getOptionalValue()
                .ifPresent(
                        chosen -> list.show(all.stream().filter(chosen.admits()).toList()));
        offerActions();
    }

    private void addRow(Student student) {
        Object login = student.hasClaimed() ? student.login() : Box.span("badge warn", Say.of("course.unclaimed"));
        if (!editable) {
            table.row(student.name(), student.number(), student.group(), login, "");
            return;
        }
        Checkbox name = new Checkbox(student.name(), ticked.contains(student.id()));
        name.addValueChangeListener(change -> {
            if (change.getValue()) {
                ticked.add(student.id());
            } else {
                ticked.remove(student.id());
            }
            offerActions();
        });
        Button manage = Actions.quiet(Say.of("course.manage"), () -> dialogs.manage(student, this::reload));
        manage.setAriaLabel(Say.of("course.manage.named", student.name()));
        table.row(name, student.number(), student.group(), login, Box.of("actions", manage));
    }

    private void tickAll() {
        List<Long> found = list.found().stream().map(Student::id).toList();
        if (!ticked.addAll(found)) {
            found.forEach(ticked::remove);
        }
        show();
    }

    private List<Student> chosen() {
        return all.stream().filter(student -> ticked.contains(student.id())).toList();
    }

    private void offerActions() {
        setGroup.setVisible(!ticked.isEmpty());
        remove.setVisible(!ticked.isEmpty() && chosen().stream().noneMatch(Student::hasClaimed));
    }

    private void setGroup() {
        dialogs.setGroup(List.copyOf(ticked), this::reload);
    }

    private void remove() {
        dialogs.remove(List.copyOf(ticked), this::reload);
    }
}
