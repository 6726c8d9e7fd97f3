package org.fincase.web.gradebook;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.util.List;
import java.util.stream.IntStream;
import org.fincase.exercise.Step;
import org.fincase.exercise.Variant;
import org.fincase.gradebook.Query;
import org.fincase.gradebook.Script;
import org.fincase.gradebook.StepMark;
import org.fincase.text.Phrase;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.Html;
import org.fincase.web.parts.Say;

/** Answers, comments and authors' words as safe HTML. */
final class Markup {
    private Markup() {}

    static Div of(String classNames, Html html) {
        Div block = Box.of(classNames);
        block.getElement().setProperty("innerHTML", html.toString());
        return block;
    }

    /** An author's Markdown, within a line. */
    static Span inline(Phrase markdown) {
        Span span = new Span();
        span.getElement()
                .setProperty("innerHTML", new Html(Say.lang()).inline(markdown).toString());
        return span;
    }

    /** What a student typed stays text. A choice or a sorting is put back into the author's words. */
    static Div answer(Variant variant, Step step, List<String> cells) {
        Html html = new Html(Say.lang());
        if (step instanceof Step.Choice choice) {
            variant.options(choice).stream()
                    .filter(option -> cells.contains(option.id()))
                    .forEach(option ->
                            html.open("div").inline(variant.fill(option.text())).close());
        } else if (step instanceof Step.Sort sort) {
            List<Step.Item> items = variant.items(sort);
            for (Step.Group group : sort.groups()) {
                List<Step.Item> placed = IntStream.range(0, Math.min(items.size(), cells.size()))
                        .filter(at -> cells.get(at).equals(group.id()))
                        .mapToObj(items::get)
                        .toList();
                html.open("b").inline(variant.fill(group.text())).close().open("ul");
                placed.forEach(item ->
                        html.open("li").inline(variant.fill(item.text())).close());
                html.close();
            }
        } else {
            html.open("span", "class", "typed").text(String.join(";  ", cells)).close();
        }
        return of("given-answer", html);
    }

    /** The staff's comment on a step, then each query with its reply. A reply that came with a mark is shown once. */
    static Div notes(Script.Line line) {
        Div notes = Box.of("notes");
        StepMark given = line.given();
        if (line.isOverridden()) {
            notes.add(Box.paragraph("muted small", Say.of("grades.step.overridden", Figures.marks(line.automatic()))));
        }
        if (given != null
                && !given.remark().isEmpty()
                && line.queries().stream().noneMatch(query -> query.reply().equals(given.remark()))) {
            notes.add(Box.paragraph("remark typed", Say.of("grades.remark.of-lecturer", given.remark())));
        }
        for (Query query : line.queries()) {
            notes.add(Box.paragraph("remark asked typed", Say.of("grades.query.asked", query.question())));
            notes.add(
                    query.isOpen()
                            ? Box.span("badge warn", Say.of("grades.query.open"))
                            : Box.paragraph("remark typed", Say.of("grades.query.reply", query.reply())));
        }
        return notes;
    }
}
