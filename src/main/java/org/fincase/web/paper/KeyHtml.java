package org.fincase.web.paper;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fincase.classroom.Assignment;
import org.fincase.classroom.Student;
import org.fincase.exercise.Step;
import org.fincase.exercise.Tolerance;
import org.fincase.exercise.Variant;
import org.fincase.formula.Formula;
import org.fincase.formula.Value;
import org.fincase.marking.AnswerKey;
import org.fincase.text.Lang;
import org.fincase.text.Message;
import org.fincase.text.Numbers;
import org.fincase.text.Phrase;
import org.fincase.text.Quantity;
import org.fincase.text.Text;
import org.fincase.web.parts.Html;

/** The key to one student's sheet, numbered and lettered as the sheet is. */
final class KeyHtml {
    private KeyHtml() {}

    static void write(Assignment assignment, Student student, List<Variant> variants, boolean mistakes, Html html) {
        html.open("section", "class", "key");
        html.open("div", "class", "running")
                .open("h2")
                .text(SheetHtml.nameOf(student))
                .close();
        html.open("span").say("paper.key-of", assignment.title()).close().close();
        for (Variant variant : variants) {
            String title = variant.fill(variant.exercise().title()).in(html.lang());
            html.open("div", "class", "table", "role", "group", "tabindex", "0", "aria-label", title)
                    .open("table")
                    .open("thead")
                    .open("tr");
            html.open("th")
                    .text(student.name() + " · " + title)
                    .close()
                    .open("th")
                    .say("paper.answer")
                    .close();
            html.open("th")
                    .say(mistakes ? "paper.within-and-mistakes" : "paper.within")
                    .close();
            html.open("th", "class", "num")
                    .say("paper.marks")
                    .close()
                    .close()
                    .close()
                    .open("tbody");
            int number = 0;
            for (Step step : variant.exercise().steps()) {
                html.open("tr")
                        .open("td")
                        .text(++number + ". ")
                        .inline(variant.fill(step.title()))
                        .close();
                if (step instanceof Step.Reflection) {
                    html.open("td", "colspan", "2", "class", "small")
                            .prose("", variant.fill(step.explain()))
                            .close();
                } else {
                    html.open("td")
                            .open("b")
                            .text(answer(variant, step))
                            .close()
                            .close()
                            .open("td", "class", "small");
                    if (step instanceof Step.Numeric numeric) {
                        others(variant, numeric, mistakes, html);
                    }
                    html.close();
                }
                html.open("td", "class", "num")
                        .text(Numbers.upTo(step.marks(), 2, html.lang()))
                        .close()
                        .close();
            }
            html.close().close().close();
        }
        html.close();
    }

    private static Phrase answer(Variant variant, Step step) {
        List<String> key = AnswerKey.cells(variant, step.id(), Lang.EN);
        if (step instanceof Step.Choice choice) {
            List<String> dealt =
                    variant.options(choice).stream().map(Step.Option::id).toList();
            return Text.of(
                    key.stream().map(id -> SheetHtml.letter(dealt.indexOf(id))).collect(Collectors.joining(", ")));
        }
        if (step instanceof Step.Sort sort) {
            List<String> groups = sort.groups().stream().map(Step.Group::id).toList();
            return Text.of(IntStream.range(0, key.size())
                    .mapToObj(item -> (item + 1) + SheetHtml.letter(groups.indexOf(key.get(item))))
                    .collect(Collectors.joining(", ")));
        }
        return variant.show(step.id());
    }

    /** What else a marker will meet: the ends of the tolerance, the other methods, and the foreseen mistakes. */
    private static void others(Variant variant, Step.Numeric step, boolean mistakes, Html html) {
        Value key = variant.key(step);
        if (key instanceof Value.Num number) {
            Quantity least = step.display().quantity(edge(step, number.value(), -1));
            Quantity most = step.display().quantity(edge(step, number.value(), 1));
            if (!least.equals(most)) {
                html.open("div").say("paper.between", least, most).close();
            }
        }
        step.accept().stream()
                .filter(method -> !AnswerKey.matches(
                        variant, step.id(), variant.evaluate(method, Map.of()).numbers()))
                .forEach(method -> line(variant, step, method, Message.of("paper.other-method"), html));
        if (mistakes) {
            step.mistakes()
                    .forEach(mistake -> line(variant, step, mistake.formula(), variant.fill(mistake.label()), html));
        }
    }

    private static void line(Variant variant, Step.Numeric step, Formula formula, Phrase words, Html html) {
        Value value = variant.evaluate(formula, Map.of());
        if (value.fault().isEmpty()) {
            html.open("div", "class", "muted")
                    .text(step.display().show(value))
                    .text(": ")
                    .inline(words)
                    .close();
        }
    }

    /** The furthest answer on one side that is written to the decimals asked for, and is still accepted. */
    private static double edge(Step.Numeric step, double key, int side) {
        Tolerance tolerance = step.tolerance();
        double far = tolerance.round(key + side * tolerance.width(key));
        double lastDecimal = Math.pow(10, -step.decimals()) / step.unit().shownFactor();
        return tolerance.accepts(key, far) ? far : tolerance.round(far - side * lastDecimal);
    }
}
