package org.fincase.web.library;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.List;
import org.fincase.attempt.Practice;
import org.fincase.attempt.RecurringMistakes;
import org.fincase.web.CurrentPerson;
import org.fincase.web.MainLayout;
import org.fincase.web.parts.Actions;
import org.fincase.web.parts.Assets;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.DataTable;
import org.fincase.web.parts.EmptyState;
import org.fincase.web.parts.Page;
import org.fincase.web.parts.Prose;
import org.fincase.web.parts.Say;

/** The mistakes that a student keeps making, and the way to practise just those steps. */
@PermitAll
@Route(value = "mistakes", layout = MainLayout.class)
public class MistakesView extends Page {
    private final transient RecurringMistakes mistakes;
    private final transient Practice practice;
    private final transient CurrentPerson current;

    MistakesView(RecurringMistakes mistakes, Practice practice, CurrentPerson current) {
        this.mistakes = mistakes;
        this.practice = practice;
        this.current = current;
    }

    @Override
    protected void build() {
        Assets.use("library.css");
        heading(Say.of("library.mistakes"));
        List<RecurringMistakes.Group> groups = mistakes.of(current.get());
        if (groups.isEmpty()) {
            add(new EmptyState(
                    Say.of("library.mistakes.none"), Actions.primaryLink(Say.of("library.mistakes.start"), "library")));
            return;
        }
        lead(Say.of("library.mistakes.lead"));
        groups.forEach(this::show);
    }

    private void show(RecurringMistakes.Group group) {
        String title = Say.of(group.exercise().title());
        DataTable table = Box.styled(new DataTable(title), "stacks")
                .column(Say.of("library.mistakes.what"))
                .column(Say.of("library.mistakes.step"))
                .figures(Say.of("library.mistakes.times"))
                .column(Say.of("library.mistakes.since"));
        for (RecurringMistakes.Slip slip : group.slips()) {
            String since = Say.of(slip.mended() ? "library.mistakes.mended" : "library.mistakes.open");
            table.row(
                    Box.styled(new Prose(Say.of(group.exercise().withoutFigures(slip.label()))), "slip-name"),
                    new Prose(Say.of(group.exercise().withoutFigures(slip.step().title()))),
                    slip.times(),
                    Box.span(slip.mended() ? "badge good" : "badge warn", since));
        }
        Div content = Box.of("stack", table);
        section(title, content);
        if (group.canPractise()) {
            String exerciseId = group.exercise().id();
            List<String> steps = group.stepsToPractise();
            content.add(Box.of("actions", Actions.primary(Say.of("library.mistakes.practise", steps.size()), () -> {
                practice.newNumbers(current.get(), exerciseId, steps);
                Actions.go("practice/" + exerciseId);
            })));
        }
    }
}
