package org.fincase.web.gradebook;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import org.fincase.classroom.Assignment;
import org.fincase.classroom.Assignments;
import org.fincase.gradebook.insight.LiveProgress;
import org.fincase.web.CurrentPerson;
import org.fincase.web.parts.Actions;
import org.fincase.web.parts.Assets;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.Page;
import org.fincase.web.parts.Say;
import org.jspecify.annotations.Nullable;

/** A class's progress in large type, for the wall. It stands alone, so that no menu leads from it to a name. */
@PermitAll
@Route("courses/:course/assignments/:assignment/projector")
public class ProjectorView extends Page {
    private final transient CurrentPerson current;
    private final transient Assignments assignments;
    private final transient LiveProgress progress;

    private transient LiveProgress.@Nullable Snapshot shown;

    ProjectorView(CurrentPerson current, Assignments assignments, LiveProgress progress) {
        Assets.use("grades.css", "insight.css");
        addClassNames("wide", "projector");
        getElement().setAttribute("role", "main");
        this.current = current;
        this.assignments = assignments;
        this.progress = progress;
    }

    @Override
    protected void build() {
        Assignment assignment = assignments.get(current.get(), id("course"), id("assignment"));
        Div board = new Div();
        LiveProgress.Snapshot first = progress.of(current.get(), assignment.id());
        show(board, first);
        heading(
                assignment.title(),
                Box.styled(Actions.link(Say.of("insight.projector.leave"), Routes.assignment(assignment)), "small"));
        Polling.whileShown(board, first.students(), () -> {
            LiveProgress.Snapshot now = progress.of(current.get(), assignment.id());
            if (!now.equals(shown)) {
                show(board, now);
            }
        });
        add(board);
    }

    private void show(Div board, LiveProgress.Snapshot now) {
        shown = now;
        board.removeAll();
        board.add(Box.of(
                "stats",
                stat("insight.not-started", now.notStarted()),
                stat("insight.working", now.working()),
                stat("insight.finished", now.finished())));
        for (LiveProgress.Part part : now.parts()) {
            Div steps = Box.of("live-steps");
            for (LiveProgress.StepProgress step : part.steps()) {
                Span bar = Box.styled(
                        new Span(fill("answered", step.answered(), now), fill("right", step.right(), now)), "bar");
                String counts =
                        step.showsRight() ? step.right() + " / " + step.answered() : Integer.toString(step.answered());
                steps.add(new Div(Markup.inline(step.title()), Box.of("share", bar, Box.span("num", counts))));
            }
            board.add(new Section(new H2(Say.of(part.title())), steps));
        }
        board.add(Box.paragraph(
                "muted small",
                Say.of(now.showsVerdicts() ? "insight.projector.legend" : "insight.projector.legend.exam")));
    }

    private static Span fill(String kind, int count, LiveProgress.Snapshot now) {
        Span fill = Box.span(kind, "");
        fill.getStyle().set("width", Math.min(100, 100 * count / Math.max(1, now.students())) + "%");
        return fill;
    }

    private static Div stat(String key, int count) {
        return Box.of("card stat", Box.paragraph("eyebrow", Say.of(key)), Box.span("figure", Integer.toString(count)));
    }
}
