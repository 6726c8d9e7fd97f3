package org.fincase.web.work;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.dom.Element;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fincase.attempt.Cells;
import org.fincase.attempt.Conditions;
import org.fincase.attempt.Work;
import org.fincase.exercise.Step;
import org.fincase.exercise.Variant;
import org.fincase.marking.Mark;
import org.fincase.marking.Similar;
import org.fincase.marking.StepState;
import org.fincase.marking.Try;
import org.fincase.text.Message;
import org.fincase.web.parts.Html;
import org.fincase.web.parts.Say;
import org.jspecify.annotations.Nullable;

/** One step on the student's page. {@code step.js} reads its fields and shows the answer that the server holds. */
@Tag("fc-step")
final class StepCard extends Component {
    private final Step step;
    private final Element feedback = new Element("div").setAttribute("aria-live", "polite");
    private final Element tools = new Element("div");
    private @Nullable Element solution;
    private boolean ownSolution;
    private int similarOnes;
    private @Nullable Shown shown;

    /** All that the card's look depends on, so that a card which has not changed costs nothing. */
    private record Shown(
            @Nullable StepState state,
            List<String> cells,
            Conditions conditions,
            boolean ownSolution,
            @Nullable Double live) {}

    StepCard(Work work, Step step, int number) {
        this.step = step;
        boolean savesAsTyped = work.conditions().savesAsTyped(step);
        Html question = new Html(Say.lang());
        QuestionHtml.ask(work.variant(), step, number, question);
        QuestionHtml.fields(work.variant(), step, savesAsTyped, question);
        getElement()
                .setAttribute("class", "card")
                .setAttribute("data-step", step.id())
                .setAttribute("autosave", savesAsTyped);
        getElement().appendChild(new Element("div").setProperty("innerHTML", question.shared()), feedback, tools);
    }

    Step step() {
        return step;
    }

    void show(Work work) {
        StepState state = step instanceof Step.Reflection ? null : work.state(step);
        Shown now = new Shown(
                state,
                work.cells(step),
                work.conditions(),
                ownSolution,
                work.marks().live().get(step.id()));
        if (now.equals(shown)) {
            return;
        }
        shown = now;
        Optional<Mark> mark = mark(work);
        boolean reopened =
                state != null && state.reopened() && work.conditions().verdicts();
        set(
                "saved",
                now.cells().isEmpty() ? "" : Cells.json(OptionCodes.forBrowser(work.variant(), step, now.cells())));
        set(
                "data-state",
                reopened ? "reopened" : mark.map(one -> one.verdict().id()).orElse(""));
        set("verdicts", mark.filter(_one -> !reopened).map(this::verdicts).orElse(""));
        getElement().setAttribute("locked", !work.canAnswer(step));

        Html said = new Html(Say.lang());
        FeedbackHtml.write(work, step, said);
        feedback.setProperty("innerHTML", said.toString());
        boolean hasSimilar = work.conditions().solutionsOnRequest()
                && !work.solutionIsOpen(step)
                && Similar.find(work.marks().sheet(), step.id(), 0).isPresent();
        Html offered = new Html(Say.lang());
        ToolsHtml.write(work, step, hasSimilar, ownSolution, offered);
        tools.setProperty("innerHTML", offered.shared());
        if (ownSolution && work.solutionIsOpen(step)) {
            Message heading =
                    Message.of(step instanceof Step.Reflection ? "work.solution.reflection" : "work.solution");
            showWorked(work.variant(), heading, mark.orElse(null));
        } else if (solution != null && similarOnes == 0) {
            solution.removeFromParent();
            solution = null;
        }
    }

    boolean showsSolution() {
        return ownSolution;
    }

    /** It appears at the next {@link #show}, and only if the work allows it. */
    void wantSolution(boolean wanted) {
        ownSolution =
                wanted && !(step instanceof Step.Reflection && step.explain().isEmpty());
        similarOnes = 0;
    }

    /** Works the step on other numbers, and on others again each time. */
    void showSimilar(Work work) {
        if (work.conditions().solutionsOnRequest()) {
            Similar.find(work.marks().sheet(), step.id(), 7L * similarOnes++)
                    .ifPresent(other -> showWorked(other, Message.of("work.similar.heading"), null));
        }
    }

    private void showWorked(Variant variant, Message heading, @Nullable Mark own) {
        Html html = new Html(Say.lang());
        SolutionHtml.write(variant, step.id(), heading, own, html);
        if (solution == null) {
            solution = new Element("div");
            getElement().appendChild(solution);
        }
        solution.setProperty("innerHTML", html.toString());
    }

    private Optional<Mark> mark(Work work) {
        return step instanceof Step.Reflection || !work.conditions().verdicts()
                ? Optional.empty()
                : work.state(step).last().map(Try::now);
    }

    private String verdicts(Mark mark) {
        return step instanceof Step.Choice || (mark.cells().size() > 1 && !mark.wasRead())
                ? ""
                : mark.cells().stream().map(cell -> cell.verdict().id()).collect(Collectors.joining(" "));
    }

    private void set(String attribute, String value) {
        if (value.isEmpty()) {
            getElement().removeAttribute(attribute);
        } else {
            getElement().setAttribute(attribute, value);
        }
    }
}
