package org.fincase.web.work;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.util.ArrayList;
import java.util.List;
import org.fincase.account.Person;
import org.fincase.attempt.Practice;
import org.fincase.attempt.Work;
import org.fincase.web.CurrentPerson;
import org.fincase.web.MainLayout;
import org.fincase.web.parts.Actions;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.Notice;
import org.fincase.web.parts.Page;
import org.fincase.web.parts.Say;
import org.jspecify.annotations.Nullable;

/** Any exercise, outside an assignment: for a visitor, for a student, and as a lecturer's preview. */
@AnonymousAllowed
@Route(value = "practice/:exercise", layout = MainLayout.class)
public class PracticeView extends Page {
    private final transient Practice practice;
    private final transient WorkPanels panels;
    private final transient CurrentPerson current;

    PracticeView(Practice practice, WorkPanels panels, CurrentPerson current) {
        this.practice = practice;
        this.panels = panels;
        this.current = current;
        addClassName("wide");
    }

    @Override
    protected void build() {
        Person who = current.find().orElse(null);
        Work work = resume(who, parameter("exercise").orElseThrow());
        WorkPanel panel = panels.of(work);
        List<Component> actions = new ArrayList<>();
        if (who != null && who.isLecturer()) {
            actions.add(Actions.link(
                    Say.of("work.practice.copy"),
                    "authoring/new?copy=" + work.exercise().id()));
        }
        actions.add(again(work, work.attempt().focus()));
        heading(Say.of(work.exercise().title()), actions.toArray(Component[]::new));
        add(TermsList.practice(work));
        if (!work.attempt().focus().isEmpty()) {
            Notice focus = new Notice(Notice.Tone.INFO, Say.of("work.practice.focus") + " ");
            focus.add(Actions.quiet(
                    Say.of("work.practice.whole"),
                    () -> newNumbers(work.exercise().id(), List.of())));
            add(focus);
        }
        if (who == null) {
            VisitorWork.ofSession().keep(work);
            panel.onChange(VisitorWork.ofSession()::keep);
        }
        panel.finishWith(
                new H2(Say.of("work.practice.finish")),
                new Paragraph(Say.of("work.practice.finish.how")),
                Box.of(
                        "actions",
                        Actions.primary(Say.of("work.solution.all"), panel::showAllSolutions),
                        again(work, work.attempt().focus()),
                        Actions.print(),
                        Actions.link(Say.of("work.practice.more"), "library")));
        add(panel);
    }

    private Work resume(@Nullable Person who, String exerciseId) {
        Work opened = practice.open(who, exerciseId);
        return who == null ? VisitorWork.ofSession().find(exerciseId).orElse(opened) : opened;
    }

    private Component again(Work work, List<String> focus) {
        String label = Say.of(work.exercise().varies() ? "work.new-numbers" : "work.new-questions");
        String exerciseId = work.exercise().id();
        return Actions.button(label, () -> newNumbers(exerciseId, focus));
    }

    private void newNumbers(String exerciseId, List<String> focus) {
        Work work = practice.newNumbers(current.find().orElse(null), exerciseId, focus);
        if (!work.attempt().isStored()) {
            VisitorWork.ofSession().keep(work);
        }
        refreshFromTop();
    }
}
