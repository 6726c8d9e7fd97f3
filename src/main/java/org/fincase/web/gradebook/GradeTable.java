package org.fincase.web.gradebook;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.dom.Element;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fincase.classroom.Assignment;
import org.fincase.classroom.Course;
import org.fincase.classroom.Student;
import org.fincase.gradebook.Entered;
import org.fincase.gradebook.Grade;
import org.fincase.gradebook.Gradebook;
import org.fincase.gradebook.Item;
import org.fincase.gradebook.Total;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.DataTable;
import org.fincase.web.parts.PagedTable;
import org.fincase.web.parts.Say;

/** The gradebook's table. Its figures change in place, so that an update keeps the reader's search, page and focus. */
final class GradeTable extends Div {
    private final Course course;
    private final List<Item> items;
    private final List<Integer> shown;
    private final boolean detailed;
    private final DataTable table = new DataTable(Say.of("grades.title")).column(Say.of("grades.student"));
    private final PagedTable<Student> pages = new PagedTable<>(
            table,
            student -> String.join(" ", student.name(), student.number(), student.email(), student.group()),
            this::addRow);
    private final Select<GradeFilter> filter = new Select<>();
    private final Map<Student, Row> rows = new HashMap<>();
    private transient Map<Student, Gradebook.Line> lines = new LinkedHashMap<>();
    private List<Student> admitted = List.of();

    private record Row(Element element, Anchor total, List<Anchor> grades, Div state, Span progress) {}

    GradeTable(Gradebook book, Optional<Assignment> only, Component choice) {
        course = book.course();
        items = book.items();
        detailed = only.isPresent();
        shown = only.map(one -> List.of(items.indexOf(new Item.Assigned(one))))
                .orElse(IntStream.range(0, items.size()).boxed().toList());
        if (detailed) {
            table.figures(Say.of("grades.grade"))
                    .column(Say.of("course.status"))
                    .column(Say.of("grades.progress"));
        } else {
            table.removeClassName("stacks");
            table.addClassName("matrix");
            table.figures(Say.of("grades.total"));
            items.forEach(item -> table.figures(item.title() + "\n" + share(book, item)));
        }
        List<GradeFilter> filters = GradeFilter.all(book);
        filter.setLabel(Say.of("course.list.show"));
        filter.setItemLabelGenerator(GradeFilter::name);
        filter.setItems(filters);
        filter.setValue(filters.get(0));
        filter.addValueChangeListener(_change -> pages.show(admit()));
        pages.addTool(choice);
        pages.addTool(filter);
        book.lines().forEach(line -> lines.put(line.student(), line));
        pages.show(admit());
        addClassName("gradebook");
        add(pages, Box.paragraph("muted small", Say.of(detailed ? "grades.legend.one" : "grades.legend")));
    }

    /** False if the columns have changed, which needs a new table. */
    boolean update(Gradebook book) {
        if (!book.items().equals(items)) {
            return false;
        }
        Map<Student, Gradebook.Line> before = lines;
        List<Student> listed = admitted;
        lines = new LinkedHashMap<>();
        book.lines().forEach(line -> lines.put(line.student(), line));
        if (!admit().equals(listed)) {
            pages.show(admitted);
        }
        rows.values().removeIf(row -> row.element().getParent() == null);
        rows.forEach((student, row) -> {
            if (!line(student).equals(before.get(student))) {
                fill(row, line(student));
            }
        });
        return true;
    }

    private List<Student> admit() {
        admitted = lines.values().stream()
                .filter(line -> filter.getValue()
                        .admits()
                        .test(line, shown.stream().map(line.grades()::get).toList()))
                .map(Gradebook.Line::student)
                .toList();
        return admitted;
    }

    private Gradebook.Line line(Student student) {
        return Objects.requireNonNull(lines.get(student));
    }

    private void addRow(Student student) {
        String own = Routes.student(course.id(), student.id());
        Div name = Box.of("student", new Anchor(own, student.name()), Box.span("muted small", student.number()));
        Anchor total = new Anchor(own, "");
        List<Anchor> grades = shown.stream()
                .map(at -> new Anchor(Routes.of(items.get(at), student.id()), ""))
                .toList();
        Div state = new Div();
        Span progress = Box.span("muted small", "");
        Element element = detailed
                ? table.row(name, grades.get(0), state, progress)
                : table.row(
                        Stream.concat(Stream.of(name, total), grades.stream()).toArray());
        Row row = new Row(element, total, grades, state, progress);
        rows.put(student, row);
        fill(row, line(student));
    }

    private void fill(Row row, Gradebook.Line line) {
        for (int at = 0; at < shown.size(); at++) {
            fill(row.grades().get(at), line.grades().get(shown.get(at)));
        }
        if (detailed) {
            Grade grade = line.grades().get(shown.get(0));
            row.state().removeAll();
            row.state().add(Figures.badges(items.get(shown.get(0)), grade));
            row.progress().setText(Figures.effort(grade.effort(), course));
        } else {
            Total total = line.total();
            row.total()
                    .setText(Figures.total(total) + (total.provisional() ? "*" : total.overridden() ? "†" : "") + " "
                            + total.letter());
            row.total().setClassName("grade total");
        }
    }

    private static void fill(Anchor cell, Grade grade) {
        String figure = Figures.score(grade.score());
        if (grade.state() == Grade.State.EXCUSED) {
            figure = Say.of(Entered.EXCUSED);
        } else if (grade.score() != null && !grade.counts()) {
            figure = "(" + figure + ")";
        } else if (grade.score() == null && grade.state() == Grade.State.UNDER_WAY) {
            figure = "…";
        }
        cell.setText(figure + (grade.isProvisional() ? "*" : grade.overridden() ? "†" : ""));
        cell.setClassName(
                grade.state() == Grade.State.MISSING && !grade.overridden()
                        ? "grade missing"
                        : grade.counts() ? "grade" : "grade pending");
        cell.setTitle(Say.of(grade.state().label()));
    }

    private static String share(Gradebook book, Item item) {
        boolean held = item instanceof Item.Assigned assigned && assigned.isHeld();
        return Figures.percent(book.share(item)) + (held ? " · " + Say.of("grades.held") : "");
    }
}
