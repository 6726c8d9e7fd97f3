package org.fincase.web.work;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import java.util.ArrayList;
import java.util.List;
import org.fincase.attempt.Work;
import org.fincase.exercise.Chart;
import org.fincase.exercise.Step;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.ChartFigure;
import org.fincase.web.parts.Prose;
import org.fincase.web.parts.Say;

/** The column of steps. Charts and the closing lesson join it once they give nothing away. */
final class StepList extends Div {
    private final List<StepCard> cards = new ArrayList<>();
    private final transient List<Chart> waitingCharts;
    private final Div finish = Box.of("card finish stack no-print");
    private boolean lessonShown;

    StepList(Work work, ProgressLine progress) {
        addClassName("steps");
        add(progress);
        List<Step> steps = work.steps();
        if (steps.get(0).section().isEmpty()) {
            add(Box.styled(new H2(Say.of("work.steps")), "visually-hidden"));
        }
        for (Step step : steps) {
            if (!step.section().isEmpty()) {
                add(new H2(Say.of(work.variant().fill(step.section()))));
            }
            StepCard card = new StepCard(work, step, cards.size() + 1);
            cards.add(card);
            add(card);
        }
        finish.getElement().setAttribute("tabindex", "-1").setAttribute("hidden", true);
        add(finish);
        waitingCharts = new ArrayList<>(work.exercise().charts());
        waitingCharts.removeIf(
                chart -> steps.stream().noneMatch(step -> step.id().equals(chart.after())));
    }

    List<StepCard> cards() {
        return cards;
    }

    StepCard card(String stepId) {
        return cards.stream()
                .filter(card -> card.step().id().equals(stepId))
                .findFirst()
                .orElseThrow();
    }

    void finishWith(Component... content) {
        finish.removeAll();
        finish.add(content);
        finish.getElement().removeAttribute("hidden");
    }

    void show(Work work) {
        cards.forEach(card -> card.show(work));
        // Last first, since each goes straight under its step.
        for (int at = waitingCharts.size() - 1; at >= 0; at--) {
            Chart chart = waitingCharts.get(at);
            if (work.shows(chart)) {
                waitingCharts.remove(at);
                Div figure = Box.of("card", new ChartFigure(work.variant().plot(chart)));
                addComponentAtIndex(indexOf(card(chart.after())) + 1, figure);
            }
        }
        if (!lessonShown && !work.exercise().lesson().isEmpty() && work.showsLesson()) {
            lessonShown = true;
            Prose lesson = new Prose(Say.of(work.variant().fill(work.exercise().lesson())));
            addComponentAtIndex(indexOf(finish), Box.of("card lesson", new H2(Say.of("work.lesson")), lesson));
        }
    }
}
