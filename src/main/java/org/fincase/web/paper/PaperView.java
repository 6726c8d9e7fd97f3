package org.fincase.web.paper;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.router.NotFoundException;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fincase.attempt.Review;
import org.fincase.classroom.Assignment;
import org.fincase.classroom.Assignments;
import org.fincase.classroom.Course;
import org.fincase.classroom.Student;
import org.fincase.classroom.Students;
import org.fincase.exercise.Variant;
import org.fincase.web.MainLayout;
import org.fincase.web.course.CoursePage;
import org.fincase.web.parts.Actions;
import org.fincase.web.parts.Assets;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.EmptyState;
import org.fincase.web.parts.Html;
import org.fincase.web.parts.Say;

/** Prints one sheet for each student, with the numbers that they would get online, or apart from those the key. */
@Route(value = "courses/:course/assignments/:assignment/print", layout = MainLayout.class)
@PermitAll
public class PaperView extends CoursePage {
    /** A long case is some ten pages, and a browser lays out only so many at once. */
    static final int SHEETS_AT_ONCE = 50;

    private static final List<String> SETTINGS = List.of("key", "group", "batch", "story", "exhibits", "mistakes");

    private final Assignments assignments;
    private final Students students;
    private final Review review;

    PaperView(Assignments assignments, Students students, Review review) {
        super(Tab.ASSIGNMENTS);
        this.assignments = assignments;
        this.students = students;
        this.review = review;
        addClassName("paper");
    }

    @Override
    protected void build(Course course) {
        Assets.use("step.css", "work.css", "paper.css");
        Assignment assignment = assignments.get(me(), id("assignment"));
        if (assignment.courseId() != course.id()) {
            throw new NotFoundException();
        }
        String group = query("group").orElse("");
        List<Student> all = students.active(me(), course.id()).stream()
                .filter(student -> group.isEmpty() || student.group().equals(group))
                .toList();
        String title = Say.of("paper.title", assignment.title());
        if (all.isEmpty()) {
            heading(title);
            add(new EmptyState(
                    Say.of("paper.nobody"),
                    Actions.primaryLink(Say.of("paper.add-students"), Tab.STUDENTS.route(course.id()))));
            return;
        }
        boolean key = query("key").equals(Optional.of("1"));
        int batches = (all.size() + SHEETS_AT_ONCE - 1) / SHEETS_AT_ONCE;
        int batch = Math.min(
                batches - 1,
                query("batch")
                        .filter(digits -> digits.matches("\\d{1,4}"))
                        .map(Integer::parseInt)
                        .orElse(0));
        List<Student> printed = all.subList(batch * SHEETS_AT_ONCE, Math.min(all.size(), (batch + 1) * SHEETS_AT_ONCE));
        NativeButton print = Box.styled(
                new NativeButton(Say.of(key ? "paper.print-key" : "paper.print-sheets", printed.size())),
                "button primary");
        print.getElement().setAttribute("data-print", true);
        heading(title, print);
        lead(Say.of(key ? "paper.key-lead" : assignment.rules().ownVariants() ? "paper.own-lead" : "paper.same-lead"));
        add(settings(course, key, batch, all.size()), pages(course, assignment, printed, key));
    }

    private Component pages(Course course, Assignment assignment, List<Student> printed, boolean key) {
        Html html = new Html(Say.lang());
        SheetHtml sheet = new SheetHtml(course, assignment, isOn("story"), isOn("exhibits"));
        for (Student student : printed) {
            List<Variant> variants = review.variants(me(), assignment.id(), student.id());
            if (key) {
                KeyHtml.write(assignment, student, variants, isOn("mistakes"), html);
            } else {
                sheet.write(student, variants, html);
            }
        }
        Div pages = Box.of("sheets");
        pages.getElement().setProperty("innerHTML", html.toString());
        // On screen a formula waits until it is scrolled to, which on paper is never.
        pages.getElement().executeJs("this.querySelectorAll('fc-tex').forEach(formula => formula.typeset())");
        return pages;
    }

    private Component settings(Course course, boolean key, int batch, int count) {
        Div lists = Box.of(
                "fields",
                select(
                        "key",
                        "paper.what",
                        List.of("0", "1"),
                        key ? "1" : "0",
                        value -> Say.of(value.equals("1") ? "paper.key" : "paper.sheets")));
        List<String> groups = new ArrayList<>(students.groups(me(), course.id()));
        if (!groups.isEmpty()) {
            groups.add(0, "");
            lists.add(select(
                    "group",
                    "paper.group",
                    groups,
                    query("group").orElse(""),
                    name -> name.isEmpty() ? Say.of("paper.everyone") : name));
        }
        if (count > SHEETS_AT_ONCE) {
            List<String> batches = IntStream.iterate(0, at -> at * SHEETS_AT_ONCE < count, at -> at + 1)
                    .mapToObj(Integer::toString)
                    .toList();
            lists.add(select("batch", "paper.batch", batches, Integer.toString(batch), at -> {
                int before = Integer.parseInt(at) * SHEETS_AT_ONCE;
                return Say.of("paper.range", before + 1, Math.min(count, before + SHEETS_AT_ONCE), count);
            }));
        }
        Div switches = key
                ? Box.of("actions", tick("mistakes", "paper.with-mistakes"))
                : Box.of("actions", tick("story", "paper.with-story"), tick("exhibits", "paper.with-exhibits"));
        return Box.of("stack no-print", lists, switches);
    }

    private Component select(
            String setting, String labelKey, List<String> values, String chosen, Function<String, String> words) {
        Select<String> select = new Select<>();
        select.setLabel(Say.of(labelKey));
        select.setItems(values);
        select.setItemLabelGenerator(words::apply);
        select.setValue(chosen);
        select.addValueChangeListener(changed -> change(setting, changed.getValue()));
        return select;
    }

    private Component tick(String setting, String labelKey) {
        return new Checkbox(Say.of(labelKey), isOn(setting), ticked -> change(setting, ticked.getValue() ? "1" : "0"));
    }

    private boolean isOn(String setting) {
        return !query(setting).equals(Optional.of("0"));
    }

    private void change(String setting, String value) {
        Map<String, String> settings = new LinkedHashMap<>();
        SETTINGS.forEach(name -> query(name).ifPresent(now -> settings.put(name, now)));
        settings.put(setting, value);
        UI.getCurrent()
                .navigate(
                        "courses/" + id("course") + "/assignments/" + id("assignment") + "/print",
                        QueryParameters.simple(settings));
    }
}
