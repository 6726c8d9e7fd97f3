package org.fincase.web.work;

import java.util.List;
import org.fincase.exercise.Variant;
import org.fincase.marking.Mark;
import org.fincase.marking.WorkedSolution;
import org.fincase.text.Phrase;
import org.fincase.text.Text;
import org.fincase.web.parts.Html;
import org.jspecify.annotations.Nullable;

/** A step's worked solution, typeset. Whoever shows it has checked that its keys may be seen. */
public final class SolutionHtml {
    private SolutionHtml() {}

    /** The mark is that of the student's own answer, to stand beside the key, or null. */
    public static void write(Variant variant, String stepId, Phrase heading, @Nullable Mark own, Html html) {
        WorkedSolution solution = WorkedSolution.of(variant, stepId, html.lang());
        html.open("div", "class", "solution").open("h4").text(heading).close();
        if (!solution.terms().isEmpty()) {
            html.open("ul", "class", "small");
            solution.terms()
                    .forEach(term -> html.open("li")
                            .inline(term.label())
                            .text(": ")
                            .tex(term.tex())
                            .close());
            html.close();
        }
        for (WorkedSolution.Calculation calculation : solution.calculations()) {
            calculation(calculation, solution.calculations().size() > 1, html);
        }
        reasons(solution.reasons(), html);
        if (!solution.answer().isEmpty() && own != null && own.wasRead()) {
            html.open("dl", "class", "beside");
            html.open("div")
                    .open("dt")
                    .say("work.solution.key")
                    .close()
                    .open("dd")
                    .inline(solution.answer())
                    .close()
                    .close();

            html.open("div")
                    .open("dt")
                    .say("work.solution.yours")
                    .close()
                    .open("dd")
                    .inline(FeedbackHtml.asRead(own))
                    .text(" ");
            VerdictBadge.write(own.verdict(), html).close().close().close();
        }
        html.prose("", Text.of(solution.explain())).close();
    }

    private static void calculation(WorkedSolution.Calculation calculation, boolean labelled, Html html) {
        if (labelled) {
            html.open("div", "class", "muted small").inline(calculation.label()).close();
        }
        calculation
                .lines()
                .forEach(line -> html.open("fc-tex", "display", "").text(line).close());
        if (!calculation.excel().isEmpty()) {
            html.open("div", "class", "muted small").say("work.solution.excel").close();
            html.open("code", "class", "excel", "tabindex", "0")
                    .text(calculation.excel())
                    .close();
        }
    }

    private static void reasons(List<WorkedSolution.Reason> reasons, Html html) {
        if (reasons.isEmpty()) {
            return;
        }
        html.open("ul");
        for (WorkedSolution.Reason reason : reasons) {
            html.open("li").open("span", "class", reason.right() ? "mark good" : "mark muted");
            if (reason.group().isEmpty()) {
                html.say(reason.right() ? "work.solution.right" : "work.solution.wrong");
            } else {
                html.inline(reason.group());
            }
            html.text(":").close().text(" ").inline(reason.text());
            html.open("div", "class", "muted small")
                    .inline(reason.why())
                    .close()
                    .close();
        }
        html.close();
    }
}
