package org.fincase.web.work;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.dom.DomEvent;
import com.vaadin.flow.dom.Element;
import elemental.json.JsonArray;
import elemental.json.JsonObject;
import java.time.Clock;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.fincase.account.Person;
import org.fincase.attempt.Answering;
import org.fincase.attempt.Work;
import org.fincase.exercise.Step;
import org.fincase.text.Refusal;
import org.fincase.web.CurrentPerson;
import org.fincase.web.parts.Actions;
import org.fincase.web.parts.Assets;
import org.fincase.web.parts.Notice;
import org.fincase.web.parts.Say;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.transaction.TransactionException;

/** One exercise being worked: the brief beside the steps. Whatever the student does arrives as one "act" event. */
public final class WorkPanel extends Div {
    private static final String ACT = "event.detail";

    private final transient Answering answering;
    private final transient CurrentPerson current;
    private final transient Clock clock;
    private final Element root = new Element("fc-work");
    private final StepList steps;
    private final ProgressLine progress;
    private transient Work work;
    private transient Consumer<Work> listener = _work -> {};

    WorkPanel(Work work, Answering answering, CurrentPerson current, Clock clock) {
        this.work = work;
        this.answering = answering;
        this.current = current;
        this.clock = clock;
        this.progress = new ProgressLine(work, () -> Actions.attempt(this::refresh));
        this.steps = new StepList(work, progress);
        Assets.use("step.css", "work.css", "brief.css", "work.js", "step.js", "brief.js");
        root.setAttribute("attempt", work.attempt().token());
        root.appendChild(new Brief(work).getElement(), steps.getElement());
        root.addEventListener("act", this::act).addEventData(ACT);
        getElement().appendChild(root);
        show(work);
    }

    public Work work() {
        return work;
    }

    /** Null for a visitor. */
    public @Nullable Person person() {
        return current.find().orElse(null);
    }

    public void show(Work now) {
        work = now;
        boolean wasOnPage = getParent().isPresent();
        listener.accept(now);
        boolean replaced = wasOnPage && getParent().isEmpty();
        if (!replaced) {
            steps.show(now);
            progress.show(now, clock.instant());
        }
    }

    /** Hears of the work each time it is to be shown anew, and may put another page in place of this one. */
    void onChange(Consumer<Work> heard) {
        listener = heard;
    }

    void place(Component panel, WorkAddOn.Place place) {
        if (place == WorkAddOn.Place.TOP) {
            addComponentAsFirst(panel);
        } else {
            steps.add(panel);
        }
    }

    void finishWith(Component... content) {
        steps.finishWith(content);
    }

    /** Opens every solution that the rules allow, paying for those that have a price. */
    void showAllSolutions() {
        Work now = answering.refresh(person(), work);
        now = answering.reveal(person(), now, now.steps());
        steps.cards().forEach(card -> card.wantSolution(true));
        show(now);
    }

    private void refresh() {
        show(answering.refresh(person(), work));
    }

    private void act(DomEvent event) {
        JsonObject act = event.getEventData().getObject(ACT);
        JsonArray typed = act.getArray("cells");
        List<String> cells =
                IntStream.range(0, typed.length()).mapToObj(typed::getString).toList();
        String outcome = "failed";
        try {
            outcome = act(act.getString("action"), steps.card(act.getString("step")), cells);
        } catch (Refusal refusal) {
            outcome = "refused";
            Notice.problem(Say.of(refusal.why()));
            catchUp();
        } catch (DataAccessException | TransactionException fault) {
            LoggerFactory.getLogger(WorkPanel.class).error("An answer could not be saved: {}", fault.getMessage());
        } finally {
            root.setAttribute("reply", (int) act.getNumber("number") + " " + outcome);
        }
    }

    /** Says whether the focus should move on. */
    private String act(String action, StepCard card, List<String> cells) {
        Step step = card.step();
        switch (action) {
            case "check", "save" -> {
                show(answering.answer(person(), work, step.id(), OptionCodes.fromBrowser(work.variant(), step, cells)));
                return work.isSettled(step) ? "next" : "stay";
            }
            case "hint" -> show(answering.hint(person(), work, step.id()));
            case "similar" -> {
                refresh();
                card.showSimilar(work);
            }
            case "solution" -> toggleSolution(card);
            default -> throw new IllegalArgumentException("No such action");
        }
        return "stay";
    }

    private void toggleSolution(StepCard card) {
        Runnable toggle = () -> {
            Work now = answering.refresh(person(), work);
            if (!card.showsSolution()) {
                now = answering.reveal(person(), now, List.of(card.step()));
            }
            card.wantSolution(!card.showsSolution());
            show(now);
        };
        boolean costsMarks = work.seat() != null && !work.solutionIsOpen(card.step());
        if (costsMarks) {
            Actions.confirm(
                    Say.of("work.solution.show"), Say.of("work.solution.costs"), Say.of("work.solution.show"), toggle);
        } else {
            toggle.run();
        }
    }

    /** A refusal often means that this page is behind. If even reading is refused, the first reason stands. */
    private void catchUp() {
        try {
            refresh();
        } catch (Refusal sameReason) {
            // Shown already.
        }
    }
}
