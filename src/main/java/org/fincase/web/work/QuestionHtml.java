package org.fincase.web.work;

import java.util.List;
import org.fincase.attempt.Cells;
import org.fincase.exercise.Step;
import org.fincase.exercise.Variant;
import org.fincase.text.Message;
import org.fincase.text.Phrase;
import org.fincase.text.Text;
import org.fincase.web.parts.Html;

/** A step's question with its empty fields. It holds no key: options and items go out in the order dealt. */
public final class QuestionHtml {
    private QuestionHtml() {}

    /** The heading and the question, without fields. */
    public static void ask(Variant variant, Step step, int number, Html html) {
        html.open("div", "class", "step-head");
        html.open("span", "class", "step-number").text(Integer.toString(number)).close();
        html.open("h3", "id", "title-" + step.id())
                .inline(variant.fill(step.title()))
                .close();
        html.open("span", "class", "muted small")
                .say("work.marks", step.marks())
                .close()
                .close();
        html.prose("intro", variant.fill(step.intro()));
        html.open("div", "id", "ask-" + step.id())
                .prose("", variant.fill(step.ask()))
                .close();
    }

    /** The unit and the precision wanted. */
    public static Message wanted(Step.Numeric step) {
        Message precision = step.decimals() == 0
                ? Message.of("work.wanted.whole")
                : Message.of("work.wanted.decimals", step.decimals());
        return Message.of("work.wanted", Message.of("work.wanted." + step.unit().id()), precision);
    }

    /** The head of one cell of a row, or the text of one item to sort. */
    public static Phrase cellName(Variant variant, Step step, int cell) {
        if (step instanceof Step.Sort sort) {
            return variant.fill(variant.items(sort).get(cell).text());
        }
        List<Text> heads = step instanceof Step.Numeric row ? row.display().cells() : List.of();
        return cell < heads.size() ? variant.fill(heads.get(cell)) : Text.of(Integer.toString(cell + 1));
    }

    static void fields(Variant variant, Step step, boolean savesAsTyped, Html html) {
        html.open("p", "class", "wanted", "id", "wanted-" + step.id())
                .text(instruction(variant, step))
                .close();
        html.open("fieldset", "class", "answer", "aria-labelledby", "ask-" + step.id());
        if (step instanceof Step.Numeric numeric) {
            numbers(variant, numeric, html);
        } else if (step instanceof Step.Choice choice) {
            options(variant, choice, html);
        } else if (step instanceof Step.Sort sort) {
            items(variant, sort, html);
        } else {
            String limit = Integer.toString(Cells.MAX_ANSWER_LENGTH);
            html.open("textarea", "rows", "5", "maxlength", limit, "aria-labelledby", "title-" + step.id())
                    .close();
        }
        html.open("button", "type", "button", "class", "button primary", "data-act", "check");
        html.say(savesAsTyped ? "work.next" : "work.check").close().close();
        html.open("p", "class", "not-saved notice bad", "role", "alert")
                .say("work.not-saved")
                .close();
    }

    private static Message instruction(Variant variant, Step step) {
        if (step instanceof Step.Numeric numeric) {
            return variant.key(step).cells().size() == 1
                    ? wanted(numeric)
                    : Message.of("work.wanted.row", wanted(numeric));
        }
        if (step instanceof Step.Choice choice) {
            return Message.of(choice.several() ? "work.wanted.several" : "work.wanted.one");
        }
        return step instanceof Step.Sort
                ? Message.of("work.wanted.sort")
                : Message.of("work.wanted.reflection", Cells.MAX_ANSWER_LENGTH);
    }

    private static void numbers(Variant variant, Step.Numeric step, Html html) {
        int cells = variant.key(step).cells().size();
        if (cells == 1) {
            html.open("span", "class", "single");
            if (!step.display().symbol().isEmpty()) {
                html.tex(step.display().symbol() + " =");
            }
            input(step, "title-" + step.id(), html);
            html.open("span", "class", "muted").text(step.unit().sign()).close().close();
        } else {
            html.open("span", "class", "cells");
            for (int cell = 0; cell < cells; cell++) {
                String id = "cell-" + step.id() + "-" + cell;
                html.open("label")
                        .open("span", "id", id)
                        .inline(cellName(variant, step, cell))
                        .close();
                input(step, id, html).close();
            }
            html.close();
        }
        String keyboard = Message.of("work.keyboard").in(html.lang());
        html.open(
                "button", "type", "button", "class", "button keyboard", "data-act", "keyboard", "aria-label", keyboard);
        html.text("− ƒx").close();
    }

    private static Html input(Step step, String labelId, Html html) {
        return html.empty(
                "input",
                "type",
                "text",
                "inputmode",
                "decimal",
                "enterkeyhint",
                "go",
                "autocomplete",
                "off",
                "autocapitalize",
                "off",
                "spellcheck",
                "false",
                "aria-labelledby",
                labelId,
                "aria-describedby",
                "wanted-" + step.id());
    }

    private static void options(Variant variant, Step.Choice step, Html html) {
        int place = 0;
        for (Step.Option option : variant.options(step)) {
            String code = Integer.toString(place++);
            html.open("label", "class", "option");
            html.empty("input", "type", step.several() ? "checkbox" : "radio", "name", step.id(), "value", code);
            html.open("span").inline(variant.fill(option.text())).close().close();
        }
    }

    private static void items(Variant variant, Step.Sort step, Html html) {
        for (Step.Item item : variant.items(step)) {
            html.open("label", "class", "item")
                    .open("span")
                    .inline(variant.fill(item.text()))
                    .close();
            html.open("select").open("option", "value", "").say("work.choose").close();
            step.groups()
                    .forEach(group -> html.open("option", "value", group.id())
                            .text(variant.fill(group.text()))
                            .close());
            html.close().close();
        }
    }
}
