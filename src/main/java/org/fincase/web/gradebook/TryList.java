package org.fincase.web.gradebook;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.util.List;
import java.util.stream.Collectors;
import org.fincase.attempt.Event;
import org.fincase.exercise.Step;
import org.fincase.exercise.Variant;
import org.fincase.gradebook.Script;
import org.fincase.gradebook.Scripts;
import org.fincase.gradebook.insight.StepInsight;
import org.fincase.marking.Mark;
import org.fincase.marking.Try;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.Say;
import org.fincase.web.work.VerdictBadge;

/** All that a student did at one step, in order: each answer as typed, with its verdict, and each hint. */
final class TryList extends Div {
    private final StepReview.Place place;

    TryList(Scripts.Reviewed round, Script.Line line, StepReview.Place place) {
        this.place = place;
        addClassName("tries");
        Variant variant = round.script().variant();
        Step step = line.step();
        List<Event> events = round.events().stream()
                .filter(event -> event.stepId().equals(step.id()))
                .toList();
        List<Try> tries = round.script().marks().sheet().step(step.id()).tries();
        // Answers from before a reopened exam was handed in again are no longer among the tries.
        int next = tries.size()
                - (int) events.stream()
                        .filter(event -> event.kind() == Event.Kind.ANSWER)
                        .count();
        for (Event event : events) {
            if (event.kind() == Event.Kind.ANSWER) {
                row(
                        event,
                        Markup.answer(variant, step, event.cells()),
                        next < 0
                                ? Box.span("muted", Say.of("grades.try.replaced"))
                                : verdict(variant, step, tries.get(next)));
                next++;
            } else if (event.kind() != Event.Kind.MODEL) {
                row(
                        event,
                        Box.span(
                                "muted",
                                Say.of(event.kind() == Event.Kind.HINT ? "grades.try.hint" : "grades.try.solution")),
                        new Span());
            }
        }
        if (tries.isEmpty()) {
            add(
                    line.typed().isEmpty()
                            ? Box.paragraph("muted", Say.of("grades.no-answer"))
                            : Box.of(
                                    "try",
                                    Markup.answer(variant, step, line.typed()),
                                    Box.span("muted", Say.of("grades.try.draft"))));
        }
    }

    private void row(Event event, Component what, Component verdict) {
        add(Box.of(
                "try",
                what,
                verdict,
                Box.span("when muted", Say.time(event.at(), place.course().zone()))));
    }

    private static Div verdict(Variant variant, Step step, Try one) {
        Mark mark = one.mark();
        Div verdict = new Div(new VerdictBadge(mark.verdict()));
        String mistake = mark.mistake();
        if (step instanceof Step.Numeric && mark.wasRead()) {
            String read = mark.cells().stream().map(cell -> Say.of(cell.read())).collect(Collectors.joining("; "));
            verdict.add(Box.paragraph("muted small", Say.of("work.read", read)));
        }
        if (mistake != null && !(step instanceof Step.Choice choice && !choice.several())) {
            verdict.add(Box.of("small", Markup.inline(StepInsight.label(variant, step, mistake))));
        }
        return verdict;
    }
}
