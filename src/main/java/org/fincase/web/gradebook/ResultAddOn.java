package org.fincase.web.gradebook;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.fincase.attempt.Seat;
import org.fincase.attempt.Work;
import org.fincase.gradebook.Grade;
import org.fincase.gradebook.Gradebooks;
import org.fincase.gradebook.Queries;
import org.fincase.gradebook.Script;
import org.fincase.gradebook.Scripts;
import org.fincase.marking.Try;
import org.fincase.web.CurrentPerson;
import org.fincase.web.parts.Actions;
import org.fincase.web.parts.Assets;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.DataTable;
import org.fincase.web.parts.Notice;
import org.fincase.web.parts.Say;
import org.fincase.web.work.VerdictBadge;
import org.fincase.web.work.WorkAddOn;
import org.fincase.web.work.WorkPanel;

/** Puts a student's result above their work once it is over. Until then it shows only what the staff have added. */
@SpringComponent
class ResultAddOn implements WorkAddOn {
    private final Scripts scripts;
    private final Gradebooks gradebooks;
    private final Queries queries;
    private final CurrentPerson current;

    ResultAddOn(Scripts scripts, Gradebooks gradebooks, Queries queries, CurrentPerson current) {
        this.scripts = scripts;
        this.gradebooks = gradebooks;
        this.queries = queries;
        this.current = current;
    }

    @Override
    public Place place() {
        return Place.TOP;
    }

    @Override
    public Optional<Component> panel(WorkPanel page) {
        if (page.work().seat() == null || !page.work().conditions().verdicts()) {
            return Optional.empty();
        }
        Div panel = Box.of("card own-result");
        return fill(panel, page) ? Optional.of(panel) : Optional.empty();
    }

    /** False if there is nothing to show. */
    private boolean fill(Div panel, WorkPanel page) {
        Work work = page.work();
        Seat seat = Objects.requireNonNull(work.seat());
        Script script = scripts.own(current.get(), work).orElse(null);
        panel.removeAll();
        if (script == null) {
            return false;
        }
        boolean over = !work.conditions().isOpen();
        Grade grade = seat.preview()
                ? script.alone()
                : gradebooks
                        .result(
                                current.get(),
                                seat.assignment().id(),
                                current.get().id())
                        .grade();
        List<Script.Line> lines = script.lines().stream()
                .filter(line -> over || line.given() != null || !line.queries().isEmpty())
                .toList();
        if (lines.isEmpty() && grade.remark().isEmpty()) {
            return false;
        }
        Assets.use("grades.css", "result.css");
        Div steps = new Div(new H2(Say.of(over ? "grades.result" : "grades.result.so-far")));
        if (over
                && !grade.parts().isEmpty()
                && grade.parts().stream()
                        .noneMatch(part -> part.attemptId() == work.attempt().id())) {
            steps.add(Box.paragraph("muted", Say.of("grades.result.other-round")));
        }
        if (!lines.isEmpty()) {
            steps.add(table(
                    script, lines, over && !seat.preview() ? line -> query(panel, page, line) : _line -> new Span()));
        }
        panel.add(new GradeSummary(seat.assignment(), grade), steps);
        return true;
    }

    private static DataTable table(Script script, List<Script.Line> lines, Function<Script.Line, Component> action) {
        DataTable table = Box.styled(new DataTable(Say.of("grades.result")), "stacks")
                .column(Say.of("grades.step"))
                .column(Say.of("grades.your-answer"))
                .column(Say.of("grades.verdict"))
                .figures(Say.of("grades.marks"))
                .column("");
        for (Script.Line line : lines) {
            Try counted = line.counted();
            Component answer = line.typed().isEmpty()
                    ? Box.span("muted", Say.of("grades.no-answer"))
                    : Markup.answer(script.variant(), line.step(), line.typed());
            table.row(
                    new Span(
                            new Span(script.lines().indexOf(line) + 1 + ". "),
                            Markup.inline(script.variant().fill(line.step().title()))),
                    new Div(answer, Markup.notes(line)),
                    counted != null
                            ? new VerdictBadge(counted.mark().verdict())
                            : line.waits() ? Box.span("badge warn", Say.of("grades.unmarked")) : "",
                    line.waits() && line.given() == null
                            ? "— / " + Figures.marks(line.step().marks())
                            : Figures.outOf(line.earned(), line.step().marks()),
                    action.apply(line));
        }
        return table;
    }

    private Component query(Div panel, WorkPanel page, Script.Line line) {
        Button query = Actions.quiet(Say.of("grades.query"), () -> {
            RemarkInput question = new RemarkInput(Say.of("grades.query.question"));
            question.setMinRows(3);
            question.focus();
            Runnable send = () -> {
                queries.ask(current.get(), page.work(), line.step().id(), question.getValue());
                Notice.done(Say.of("grades.query.sent"));
                fill(panel, page);
            };
            Actions.dialog(
                    Say.of("grades.query.title"),
                    Say.of("grades.query.send"),
                    send,
                    new Paragraph(Say.of("grades.query.how")),
                    question);
        });
        query.setAriaLabel(
                Say.of("grades.query.step", page.work().exercise().steps().indexOf(line.step()) + 1));
        query.setVisible(line.canBeQueried());
        return Box.styled(query, "no-print");
    }
}
