package org.fincase.web.gradebook;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import org.fincase.gradebook.insight.ExerciseInsight;
import org.fincase.gradebook.insight.StepInsight;
import org.fincase.text.Numbers;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.DataTable;
import org.fincase.web.parts.Say;

/** An exercise's steps with their figures, and under each title the wrong answers that were given there. */
final class StepTable extends Div {
    StepTable(ExerciseInsight insight, StudentLists lists, boolean lecturer) {
        DataTable table = Box.styled(new DataTable(Say.of(insight.exercise().title())), "stacks step-figures")
                .column(Say.of("insight.step"))
                .figures(Say.of("insight.answered"))
                .column(Say.of("insight.first-try"))
                .figures(Say.of("insight.in-the-end"))
                .figures(Say.of("insight.tries"))
                .figures(Say.of("insight.hints"))
                .figures(Say.of("insight.discrimination"));
        for (StepInsight step : insight.steps()) {
            Div about = new Div(
                    new Span(insight.exercise().steps().indexOf(step.step()) + 1 + ". "), Markup.inline(step.title()));
            step.named().forEach(slip -> about.add(slip(step, slip, lists, new Span())));
            for (StepInsight.Slip slip : step.unnamed()) {
                String route = "authoring/mistake?version=" + insight.exercise().version() + "&step="
                        + step.step().id() + "&assigned=" + insight.assignedId();
                Span unnamed = new Span(new Span(" "), Box.span("badge warn", Say.of("insight.unnamed")));
                if (lecturer) {
                    unnamed.add(new Span(" "), new Anchor(route, Say.of("insight.name-it")));
                }
                about.add(slip(step, slip, lists, unnamed));
            }
            table.row(
                    about,
                    step.answered(),
                    Figures.bar(step.rightAtFirst(), Figures.percent(step.rightAtFirst())),
                    Figures.percent(step.rightInTheEnd()),
                    Numbers.fixed(step.tries(), 1, Say.lang()),
                    Numbers.fixed(step.hints(), 1, Say.lang()),
                    Numbers.fixed(step.discrimination(), 2, Say.lang()));
        }
        add(table);
    }

    private static Div slip(StepInsight step, StepInsight.Slip slip, StudentLists lists, Span more) {
        return Box.of(
                "slip-line",
                Box.span("num", Figures.percent(step.share(slip))),
                new Span(Markup.inline(slip.label()), new Span(" · "), lists.link(slip), more));
    }
}
