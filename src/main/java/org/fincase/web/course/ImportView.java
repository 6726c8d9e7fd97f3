package org.fincase.web.course;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.NativeDetails;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.html.UnorderedList;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.List;
import java.util.function.Supplier;
import org.fincase.classroom.ClassImport;
import org.fincase.classroom.ClassImport.Line;
import org.fincase.classroom.ClassImport.Outcome;
import org.fincase.classroom.ClassList;
import org.fincase.classroom.Course;
import org.fincase.classroom.Student;
import org.fincase.tabular.Tables;
import org.fincase.text.Message;
import org.fincase.text.Refusal;
import org.fincase.web.MainLayout;
import org.fincase.web.parts.Actions;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.DataTable;
import org.fincase.web.parts.FileDrop;
import org.fincase.web.parts.Notice;
import org.fincase.web.parts.PagedTable;
import org.fincase.web.parts.Say;

/** Reads a class list, and shows what importing it would do before it does. */
@Route(value = "courses/:course/students/import", layout = MainLayout.class)
@PermitAll
public class ImportView extends CoursePage {
    private static final int PROBLEMS_SHOWN = 100;

    private final ClassImport classImport;
    private final Div sheetChoice = new Div();
    private final Div preview = Box.of("stack preview");

    ImportView(ClassImport classImport) {
        super(Tab.STUDENTS);
        this.classImport = classImport;
    }

    @Override
    protected void build(Course course) {
        requireLecturer(course);
        heading(Say.of("course.import"));
        lead(Say.of("course.import.lead"));
        TextArea pasted = new TextArea(Say.of("course.import.pasted"));
        pasted.setMaxLength(ClassList.MAX_BYTES);
        pasted.setMaxRows(8);
        Button readPasted = Actions.button(
                Say.of("course.import.readPasted"),
                () -> offer(course, () -> ClassList.in(List.of(Tables.paste(pasted.getValue())))));
        add(Box.of(
                "stack",
                new FileDrop(
                        Say.of("course.import.choose"),
                        ClassList.MAX_BYTES,
                        (name, bytes) -> offer(course, () -> ClassList.in(Tables.sheets(name, bytes)))),
                new NativeDetails(
                        Say.of("course.import.paste"), Box.of("field-stack", pasted, Box.of("actions", readPasted))),
                sheetChoice,
                preview));
    }

    private void offer(Course course, Supplier<List<ClassList>> reading) {
        sheetChoice.removeAll();
        preview.removeAll();
        try {
            List<ClassList> lists = reading.get();
            Select<ClassList> sheet = new Select<>();
            sheet.setLabel(Say.of("course.import.sheet"));
            sheet.setItems(lists);
            sheet.setItemLabelGenerator(ClassList::sheet);
            sheet.setValue(lists.get(0));
            sheet.setVisible(lists.size() > 1);
            Checkbox groups = new Checkbox(Say.of("course.import.groups"), true);
            groups.setVisible(lists.stream().anyMatch(list -> !list.equals(list.withoutGroups())));
            Runnable show = () -> show(
                    course,
                    groups.getValue() ? sheet.getValue() : sheet.getValue().withoutGroups());
            sheet.addValueChangeListener(_change -> show.run());
            groups.addValueChangeListener(_change -> show.run());
            sheetChoice.add(Box.of("toolbar", sheet, groups));
            show.run();
        } catch (Refusal refusal) {
            preview.add(new Notice(Notice.Tone.BAD, Say.of(refusal.why())));
        }
    }

    private void show(Course course, ClassList list) {
        List<Line> lines = classImport.preview(me(), course.id(), list);
        long added = count(lines, Outcome.NEW);
        long changed = count(lines, Outcome.CHANGED);
        Button apply = Actions.primary(Say.of("course.import.apply"), () -> {
            classImport.apply(me(), course.id(), list);
            Notice.done(Say.of("course.import.done", added, changed));
            Actions.go(Tab.STUDENTS.route(course.id()));
        });
        apply.setVisible(added + changed > 0);
        String summary = added + changed > 0
                ? Say.of("course.import.summary", lines.size(), added, changed)
                : Say.of("course.import.nothing", lines.size());
        preview.removeAll();
        preview.add(Box.of("spread", new Notice(Notice.Tone.INFO, summary), apply));
        if (!list.problems().isEmpty()) {
            preview.add(problems(list.problems()));
        }
        preview.add(table(lines));
    }

    private static Notice problems(List<Message> problems) {
        UnorderedList items = Box.styled(new UnorderedList(), "rules");
        problems.stream().limit(PROBLEMS_SHOWN).forEach(problem -> items.add(new ListItem(Say.of(problem))));
        Notice notice = new Notice(Notice.Tone.WARN, Say.of("course.import.problems", problems.size()));
        notice.add(items);
        return notice;
    }

    private static PagedTable<Line> table(List<Line> lines) {
        DataTable table = new DataTable(Say.of("course.students.list"))
                .column(Say.of("account.name"))
                .column(Say.of("course.number"))
                .column(Say.of("course.email"))
                .column(Say.of("course.group"))
                .column(Say.of("course.import.outcome"));
        PagedTable<Line> list = new PagedTable<>(
                table,
                line -> String.join(
                        " ",
                        line.listing().name(),
                        line.listing().number(),
                        Say.of(line.outcome().label())),
                line -> table.row(
                        line.listing().name(),
                        line.listing().number(),
                        line.listing().email(),
                        line.listing().group(),
                        outcome(line)));
        list.show(lines);
        return list;
    }

    private static Span outcome(Line line) {
        String tone = switch (line.outcome()) {
            case NEW -> "badge good";
            case CHANGED -> "badge info";
            case SAME -> "badge";
            case DROPPED, CLASH -> "badge warn";
        };
        Span outcome = new Span(Box.span(tone, Say.of(line.outcome().label())));
        Student known = line.known();
        if (known != null && (line.outcome() == Outcome.CHANGED || line.outcome() == Outcome.CLASH)) {
            outcome.add(Box.span(
                    "muted small",
                    " "
                            + Say.of(
                                    "course.import.was",
                                    String.join(" ", known.name(), known.number(), known.email(), known.group()))));
        }
        return outcome;
    }

    private static long count(List<Line> lines, Outcome outcome) {
        return lines.stream().filter(line -> line.outcome() == outcome).count();
    }
}
