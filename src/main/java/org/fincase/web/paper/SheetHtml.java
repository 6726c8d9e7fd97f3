package org.fincase.web.paper;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fincase.classroom.Assignment;
import org.fincase.classroom.Course;
import org.fincase.classroom.Student;
import org.fincase.exercise.Exercise;
import org.fincase.exercise.Exhibit;
import org.fincase.exercise.Step;
import org.fincase.exercise.Variant;
import org.fincase.tabular.Table;
import org.fincase.text.Phrase;
import org.fincase.text.Text;
import org.fincase.web.parts.Html;
import org.fincase.web.work.BriefHtml;
import org.fincase.web.work.QuestionHtml;

/** One student's question sheet. It holds no key, no hint, no chart and no variant number. */
final class SheetHtml {
    private static final int RULED_LINES = 7;

    /** A table with more rows and fewer columns than these is set in two columns, which saves a page for each student. */
    private static final int LONG_TABLE = 16;

    private static final int WIDE_TABLE = 5;

    private final Course course;
    private final Assignment assignment;
    private final boolean story;
    private final boolean exhibits;

    SheetHtml(Course course, Assignment assignment, boolean story, boolean exhibits) {
        this.course = course;
        this.assignment = assignment;
        this.story = story;
        this.exhibits = exhibits;
    }

    /** A table, because a browser repeats a table's head on every page: a loose page can be traced to its student. */
    void write(Student student, List<Variant> variants, Html html) {
        html.open("table", "class", "sheet", "role", "presentation")
                .open("thead")
                .open("tr")
                .open("td");
        html.open("div", "class", "running").open("b").text(nameOf(student)).close();
        html.open("span")
                .text(course.fullTitle() + " · " + assignment.title())
                .close()
                .close();
        html.close().close().close().open("tbody").open("tr").open("td");
        variants.forEach(variant -> exercise(variant, html));
        html.close().close().close().close();
    }

    static String nameOf(Student student) {
        return Stream.of(student.name(), student.number(), student.group())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" · "));
    }

    /** A, B, … for options and groups, in the order that this student has them. */
    static String letter(int place) {
        return Table.letter(place);
    }

    private void exercise(Variant variant, Html html) {
        Exercise exercise = variant.exercise();
        html.open("h2").text(variant.fill(exercise.title())).close();
        if (story) {
            html.prose("story", variant.fill(exercise.story()));
        }
        if (exercise.givens().stream().anyMatch(given -> !given.hidden())) {
            BriefHtml.givens(variant, List.of(), html.open("div", "class", "givens"));
            html.close();
        }
        for (Exhibit exhibit : exhibits ? variant.exhibits() : List.<Exhibit>of()) {
            html.open("h3").inline(variant.fill(exhibit.title())).close();
            boolean slim = exhibit.rowCount() > LONG_TABLE && exhibit.columns().size() < WIDE_TABLE;
            BriefHtml.table(exhibit, html.open("div", "class", slim ? "slim" : null));
            html.close();
            html.prose("small muted", variant.fill(exhibit.note()));
        }
        int number = 0;
        for (Step step : exercise.steps()) {
            html.open("div", "class", "question");
            if (!step.section().isEmpty()) {
                html.open("h3", "class", "section")
                        .inline(variant.fill(step.section()))
                        .close();
            }
            html.open("div", "class", "asked")
                    .open("b")
                    .text(++number + ".")
                    .close()
                    .open("div");
            html.prose("", variant.fill(step.intro())).prose("", variant.fill(step.ask()));
            answer(variant, step, html);
            html.close()
                    .open("span", "class", "muted small")
                    .say("work.marks", step.marks())
                    .close()
                    .close()
                    .close();
        }
    }

    private static void answer(Variant variant, Step step, Html html) {
        if (step instanceof Step.Numeric numeric) {
            int cells = variant.key(step).cells().size();
            html.open("div", "class", "blanks");
            for (int cell = 0; cell < cells; cell++) {
                html.open("span")
                        .inline(cells == 1 ? Text.EMPTY : QuestionHtml.cellName(variant, step, cell))
                        .close();
            }
            html.close()
                    .open("p", "class", "how")
                    .text(QuestionHtml.wanted(numeric))
                    .close();
        } else if (step instanceof Step.Choice choice) {
            lettered(
                    variant.options(choice).stream()
                            .map(option -> variant.fill(option.text()))
                            .toList(),
                    html);
            html.open("p", "class", "how")
                    .say(choice.several() ? "paper.circle-several" : "paper.circle-one")
                    .close();
        } else if (step instanceof Step.Sort sort) {
            lettered(
                    sort.groups().stream()
                            .map(group -> variant.fill(group.text()))
                            .toList(),
                    html);
            html.open("p", "class", "how").say("paper.write-letters").close().open("ol", "class", "items");
            variant.items(sort)
                    .forEach(item ->
                            html.open("li").inline(variant.fill(item.text())).close());
            html.close();
        } else {
            for (int line = 0; line < RULED_LINES; line++) {
                html.open("div", "class", "ruled").close();
            }
        }
    }

    private static void lettered(List<Phrase> texts, Html html) {
        html.open("ul", "class", "lettered");
        for (int place = 0; place < texts.size(); place++) {
            html.open("li")
                    .open("b")
                    .text(letter(place))
                    .close()
                    .open("span")
                    .inline(texts.get(place))
                    .close()
                    .close();
        }
        html.close();
    }
}
