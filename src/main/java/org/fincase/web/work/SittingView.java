package org.fincase.web.work;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Nav;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import org.fincase.attempt.Admission;
import org.fincase.attempt.Conditions;
import org.fincase.attempt.Sittings;
import org.fincase.attempt.Stage;
import org.fincase.attempt.Work;
import org.fincase.text.Text;
import org.fincase.web.CurrentPerson;
import org.fincase.web.MainLayout;
import org.fincase.web.parts.Actions;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.Notice;
import org.fincase.web.parts.Page;
import org.fincase.web.parts.Say;

/** A student's assignment, one exercise at a time. Staff who open it see it as a student would. */
@PermitAll
@Route(value = "work/:assignment/:part?", layout = MainLayout.class)
public class SittingView extends Page {
    private final transient Sittings sittings;
    private final transient WorkPanels panels;
    private final transient CurrentPerson current;
    private final transient Clock clock;
    private final String device = Device.id();

    SittingView(Sittings sittings, WorkPanels panels, CurrentPerson current, Clock clock) {
        this.sittings = sittings;
        this.panels = panels;
        this.current = current;
        this.clock = clock;
    }

    @Override
    protected void build() {
        Admission admission = sittings.admission(current.get(), id("assignment"), device);
        if (admission.stage() == Stage.NOT_STARTED && !admission.startsOnRequest()) {
            admission = sittings.enter(current.get(), id("assignment"), device, "");
        }
        boolean outside = admission.stage() == Stage.NOT_YET_OPEN
                || admission.stage() == Stage.NOT_STARTED
                || admission.isElsewhere();
        setClassName("narrow", outside);
        removeClassName("wide");
        showWhose(admission);
        if (outside) {
            heading(admission.assignment().title());
            add(new Entrance(admission, this::enter, this::refresh));
        } else {
            showWork(admission);
        }
    }

    private void showWhose(Admission admission) {
        if (admission.seat().preview()) {
            add(previewNotice(admission));
        }
        add(Box.paragraph("signed", current.get().name()));
        add(Box.paragraph(
                "crumbs muted small",
                admission.course().fullTitle() + " · "
                        + Say.of(admission.terms().rules().mode().label())));
    }

    private void showWork(Admission admission) {
        Work work = sittings.open(current.get(), id("assignment"), position(), device);
        Conditions conditions = work.conditions();
        WorkPanel panel = panels.of(work);
        addClassName("wide");
        List<Component> actions = new ArrayList<>();
        if (admission.offersNewNumbers(clock.instant())) {
            actions.add(Actions.button(Say.of("work.new-numbers"), this::newNumbers));
        }
        if (conditions.solutionsOpen()) {
            actions.add(Actions.button(Say.of("work.solution.all"), () -> showSolutions(panel)));
            actions.add(Actions.print());
        }
        heading(admission.assignment().title(), actions.toArray(Component[]::new));
        add(TermsList.of(admission));
        List<Text> titles = sittings.titles(admission);
        if (titles.size() > 1) {
            add(parts(titles));
        }
        if (conditions.isOpen()) {
            panel.finishWith(finish(titles.size()));
        } else {
            add(Receipt.of(work, admission.course().zone()));
        }
        panel.onChange(now -> {
            if (conditions.isOpen() && conditions.isTimed() && !now.conditions().isOpen()) {
                showReceipt(admission, now);
            } else if (now.conditions().stage() != conditions.stage()) {
                refreshFromTop();
            }
        });
        add(panel);
    }

    /** The summary stands between the button and the steps, so without the jump nothing would seem to happen. */
    private static void showSolutions(WorkPanel panel) {
        panel.showAllSolutions();
        panel.getElement().executeJs("this.querySelector('.steps').scrollIntoView()");
    }

    private int position() {
        return parameter("part").isPresent() ? (int) Math.min(id("part"), Integer.MAX_VALUE) - 1 : 0;
    }

    private String route(int position) {
        return "work/" + id("assignment") + "/" + (position + 1);
    }

    private Nav parts(List<Text> titles) {
        Nav parts = Box.styled(new Nav(), "parts");
        parts.setAriaLabel(Say.of("work.parts"));
        for (int position = 0; position < titles.size(); position++) {
            Anchor link = Box.styled(
                    Actions.link((position + 1) + ". " + Say.of(titles.get(position)), route(position)), "small");
            if (position == position()) {
                link.addClassName("primary");
                link.getElement().setAttribute("aria-current", "page");
            }
            parts.add(link);
        }
        return parts;
    }

    private Component[] finish(int parts) {
        Div actions = Box.of("actions");
        boolean more = position() + 1 < parts;
        if (more) {
            actions.add(
                    Actions.primaryLink(Say.of("work.next-part"), route(position() + 1)),
                    Actions.button(Say.of("work.hand-in"), this::askToHandIn));
        } else {
            actions.add(Actions.primary(Say.of("work.hand-in"), this::askToHandIn));
        }
        return new Component[] {
            new H2(more ? Say.of("work.finish.part", position() + 1, parts) : Say.of("work.finish")),
            new Paragraph(Say.of(parts > 1 ? "work.finish.parts" : "work.finish.how")),
            actions
        };
    }

    /**
     * A whole room runs out of time at the same instant, so this is a short page that waits for no marking. It also
     * takes the answers off the screen, beside classmates who have extra time.
     */
    private void showReceipt(Admission admission, Work work) {
        removeAll();
        removeClassName("wide");
        addClassName("narrow");
        showWhose(admission);
        heading(admission.assignment().title());
        add(Box.of(
                "stack",
                Receipt.of(work, admission.course().zone()),
                Box.of(
                        "actions",
                        Actions.primary(Say.of("work.see-work"), this::refreshFromTop),
                        Actions.link(Say.of("site.go-home"), ""))));
        returnToTop(this);
    }

    private Notice previewNotice(Admission admission) {
        Notice notice = Box.styled(new Notice(Notice.Tone.WARN, Say.of("work.preview") + " "), "preview no-print");
        notice.add(Actions.quiet(Say.of("work.preview.reset"), () -> {
            sittings.resetPreview(current.get(), id("assignment"));
            refreshFromTop();
        }));
        notice.add(new Anchor("courses/" + admission.course().id(), Say.of("work.preview.back")));
        return notice;
    }

    private void enter(String roomCode) {
        sittings.enter(current.get(), id("assignment"), device, roomCode);
        refreshFromTop();
    }

    private void newNumbers() {
        Actions.confirm(Say.of("work.new-numbers"), Say.of("work.new-numbers.best"), Say.of("work.new-numbers"), () -> {
            sittings.newNumbers(current.get(), id("assignment"), position(), device);
            refreshFromTop();
        });
    }

    private void askToHandIn() {
        int blank = sittings.unanswered(current.get(), id("assignment"), device);
        String question = (blank == 0 ? Say.of("work.hand-in.complete") : Say.of("work.hand-in.blank", blank)) + " "
                + Say.of("work.hand-in.final");
        Actions.confirm(Say.of("work.hand-in.title"), question, Say.of("work.hand-in.confirm"), () -> {
            sittings.handIn(current.get(), id("assignment"), device);
            refreshFromTop();
        });
    }
}
