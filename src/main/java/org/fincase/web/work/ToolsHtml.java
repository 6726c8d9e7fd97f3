package org.fincase.web.work;

import org.fincase.attempt.Conditions;
import org.fincase.attempt.Work;
import org.fincase.exercise.Step;
import org.fincase.exercise.Topic;
import org.fincase.text.Message;
import org.fincase.text.Quantity;
import org.fincase.text.Unit;
import org.fincase.web.parts.Html;

/** What a student can do next at a step, and what it costs. */
final class ToolsHtml {
    private ToolsHtml() {}

    static void write(Work work, Step step, boolean hasSimilar, boolean solutionShown, Html html) {
        Conditions conditions = work.conditions();
        boolean marked = !(step instanceof Step.Reflection) && conditions.verdicts();
        boolean right = marked && work.state(step).isRight();
        html.open("div", "class", "tools");
        if (marked
                && !right
                && conditions.isOpen()
                && work.isAnswered(step)
                && !work.state(step).reopened()) {
            button("next", Message.of("work.go-on"), html);
        }
        if (!right && work.canTakeHint(step)) {
            Message hint = Message.of(work.hintsShown(step).isEmpty() ? "work.hint" : "work.hint.another");
            double cost = conditions.rules().hintCost();
            button(
                    "hint",
                    cost == 0 ? hint : Message.of("work.hint.cost", hint, Quantity.of(cost, Unit.PERCENT)),
                    html);
        }
        if (hasSimilar && !right && !work.solutionIsOpen(step)) {
            button("similar", Message.of("work.similar"), html);
        }
        boolean hasSolution =
                !(step instanceof Step.Reflection) || !step.explain().isEmpty();
        if (hasSolution && (work.solutionIsOpen(step) || conditions.solutionsOnRequest())) {
            button("solution", Message.of(solutionShown ? "work.solution.hide" : "work.solution.show"), html);
        }
        Topic topic = work.exercise().topic();
        if (!right
                && topic != Topic.OTHER
                && conditions.isOpen()
                && !conditions.rules().isExam()) {
            html.open("a", "href", "reference/" + topic.id(), "target", "_blank")
                    .say("work.reference")
                    .close();
        }
        if (marked) {
            standing(work, step, right, html);
        }
        html.close();
    }

    private static void standing(Work work, Step step, boolean right, Html html) {
        double credit = work.credit(step);
        if (!right && work.conditions().isOpen() && work.triesLeft(step).isPresent()) {
            html.open("span", "class", "muted")
                    .say("work.tries-left", work.triesLeft(step).getAsInt())
                    .close();
        } else if (credit > 0 && credit < 1) {
            Quantity earned = new Quantity(credit * step.marks(), Unit.NUMBER, 2);
            html.open("span", "class", "muted")
                    .say("work.earned", earned, step.marks())
                    .close();
        }
    }

    private static void button(String action, Message label, Html html) {
        html.open("button", "type", "button", "class", "link", "data-act", action)
                .text(label)
                .close();
    }
}
