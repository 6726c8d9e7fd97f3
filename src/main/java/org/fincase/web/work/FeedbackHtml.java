package org.fincase.web.work;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.fincase.attempt.Work;
import org.fincase.exercise.Step;
import org.fincase.marking.CellMark;
import org.fincase.marking.Mark;
import org.fincase.marking.StepState;
import org.fincase.text.Message;
import org.fincase.text.Phrase;
import org.fincase.text.Quantity;
import org.fincase.text.Text;
import org.fincase.text.reading.Reading;
import org.fincase.web.parts.Html;

/** What the tutor says under a step: how the answer was read, its verdict, and the hints taken so far. */
final class FeedbackHtml {
    private FeedbackHtml() {}

    static void write(Work work, Step step, Html html) {
        if (step instanceof Step.Reflection || !work.conditions().verdicts()) {
            saved(work, step, html);
        } else if (work.state(step).reopened()) {
            html.open("div", "class", "verdict warn").open("span", "class", "mark warn");
            html.open("i", "aria-hidden", "true")
                    .text("↺")
                    .close()
                    .say("work.reopened")
                    .close();
            html.open("p")
                    .say(work.canAnswer(step) ? "work.reopened.why" : "work.reopened.closed")
                    .close()
                    .close();
        } else {
            work.state(step).last().ifPresent(last -> verdict(work, step, last.now(), html));
        }
        List<Text> hints = work.hintsShown(step);
        for (int hint = 0; hint < hints.size(); hint++) {
            html.open("div", "class", "hint")
                    .open("b")
                    .say("work.hint.nth", hint + 1)
                    .close();
            html.prose("", work.variant().fill(hints.get(hint))).close();
        }
    }

    /** Each cell as it was understood. */
    static Phrase asRead(Mark mark) {
        return lang -> mark.cells().stream()
                .map(cell -> cell.value() == null ? "—" : cell.read().in(lang))
                .collect(Collectors.joining("; "));
    }

    /** With every reading of each number, since choosing between them would tell the size of the key. */
    private static void saved(Work work, Step step, Html html) {
        if (!work.isAnswered(step)) {
            return;
        }
        html.open("div", "class", "verdict saved").open("b").say("work.saved").close();
        if (step instanceof Step.Numeric numeric) {
            List<Reading> readings = work.readings(step);
            html.open("ul");
            for (int cell = 0; cell < readings.size(); cell++) {
                html.open("li");
                if (readings.size() > 1) {
                    html.inline(QuestionHtml.cellName(work.variant(), step, cell))
                            .text(": ");
                }
                html.text(describe(readings.get(cell), numeric)).close();
            }
            html.close();
        }
        html.close();
    }

    private static Phrase describe(Reading reading, Step.Numeric step) {
        if (reading instanceof Reading.Unreadable unreadable) {
            return Message.of("work.read.not", unreadable.why());
        }
        List<Double> values = ((Reading.Values) reading).candidates();
        Phrase all = lang -> values.stream()
                .map(value -> Quantity.of(value, step.unit()).in(lang))
                .collect(Collectors.joining(" " + Message.of("work.read.or").in(lang) + " "));
        return Message.of(values.size() == 1 ? "work.read" : "work.read.either", all);
    }

    private static void verdict(Work work, Step step, Mark mark, Html html) {
        html.open("div", "class", "verdict " + VerdictBadge.tone(mark.verdict()));
        VerdictBadge.write(mark.verdict(), html);
        List<CellMark> cells = mark.cells();
        boolean alike = step instanceof Step.Numeric
                && cells.stream()
                        .allMatch(cell -> cell.value() != null
                                && cell.verdict() == mark.verdict()
                                && Objects.equals(cell.mistake(), mark.mistake()));
        if (alike) {
            html.text(" ")
                    .open("span", "class", "read")
                    .say("work.read", asRead(mark))
                    .close();
        }
        html.prose("", mark.say());
        if (!alike && cells.size() > 1 && (mark.wasRead() || step instanceof Step.Numeric)) {
            cells(work, step, mark, html);
        }
        StepState state = work.state(step);
        if (state.isRight() && !mark.verdict().earnsCredit()) {
            html.open("p", "class", "small").say("work.earlier-counts").close();
        } else if (state.revealed() && mark.verdict().earnsCredit() && state.credit() == 0) {
            html.open("p", "class", "small").say("work.after-solution").close();
        }
        html.close();
    }

    /** Each cell of a row; of sorted items, only the misplaced ones. A reason that is above is not said again. */
    private static void cells(Work work, Step step, Mark mark, Html html) {
        StringBuilder said = new StringBuilder(mark.say().in(html.lang()));
        html.open("ul");
        for (int at = 0; at < mark.cells().size(); at++) {
            CellMark cell = mark.cells().get(at);
            String why = cell.say().in(html.lang());
            if ((why.isEmpty() && cell.value() == null)
                    || (step instanceof Step.Sort && cell.verdict().earnsCredit())) {
                continue;
            }
            VerdictBadge.write(cell.verdict(), html.open("li")).text(" ");
            html.inline(QuestionHtml.cellName(work.variant(), step, at));
            if (step instanceof Step.Numeric && cell.value() != null) {
                html.text(": ").text(cell.read());
            }
            if (!cell.verdict().earnsCredit() && said.indexOf(why) < 0) {
                html.open("div", "class", "muted").inline(why).close();
                said.append(why);
            }
            html.close();
        }
        html.close();
    }
}
