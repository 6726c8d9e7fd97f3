package org.fincase.web.authoring;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Code;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.NotFoundException;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.RolesAllowed;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fincase.attempt.UnnamedAnswers;
import org.fincase.catalog.Draft;
import org.fincase.catalog.Drafts;
import org.fincase.catalog.Typed;
import org.fincase.exercise.Exercise;
import org.fincase.exercise.Step;
import org.fincase.exercise.Variant;
import org.fincase.formula.Formula;
import org.fincase.text.Refusal;
import org.fincase.web.CurrentPerson;
import org.fincase.web.MainLayout;
import org.fincase.web.parts.Actions;
import org.fincase.web.parts.Assets;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.DataTable;
import org.fincase.web.parts.Notice;
import org.fincase.web.parts.Page;
import org.fincase.web.parts.Prose;
import org.fincase.web.parts.Say;

/** Names a wrong answer that students have given: the lecturer guesses a formula, and sees how many answers it explains. */
@Route(value = "authoring/mistake", layout = MainLayout.class)
@RolesAllowed("LECTURER")
public class MistakeView extends Page {
    private static final int ANSWERS_SHOWN = 12;

    private final Drafts drafts;
    private final UnnamedAnswers unnamed;
    private final CurrentPerson current;

    MistakeView(Drafts drafts, UnnamedAnswers unnamed, CurrentPerson current) {
        this.drafts = drafts;
        this.unnamed = unnamed;
        this.current = current;
        addClassNames("wide", "authoring");
    }

    @Override
    protected void build() {
        Assets.use("authoring.css");
        long assigned = query("assigned")
                .filter(digits -> digits.matches("\\d{1,18}"))
                .map(Long::parseLong)
                .orElseThrow(NotFoundException::new);
        Drafts.Correction target =
                drafts.correction(current.get(), query("version").orElse(""));
        Exercise exercise = target.exercise();
        if (!(exercise.step(query("step").orElse("")) instanceof Step.Numeric step)) {
            throw Refusal.of("authoring.naming.not-number");
        }
        List<UnnamedAnswers.Answer> answers = unnamed.at(current.get(), assigned, exercise, step);
        Variant published = Variant.of(exercise, 0);
        heading(Say.of("authoring.naming.title"));
        lead(Say.of(exercise.title()) + " › " + Say.of(published.fill(step.title())));

        TextArea formula = Inputs.live(Inputs.code(new TextArea(Say.of("authoring.mistake-formula"))));
        TextArea say = new TextArea(Say.of("authoring.mistake-say"));
        TextField label = new TextField(Say.of("authoring.mistake-label"));
        Notice explains = new Notice(Notice.Tone.INFO, "");
        Div table = new Div();
        Runnable show = () -> {
            Optional<Formula> guess = guess(formula, published, step);
            List<UnnamedAnswers.Answer> explained = answers.stream()
                    .filter(answer -> guess.filter(answer::isExplainedBy).isPresent())
                    .toList();
            long students = explained.stream()
                    .map(UnnamedAnswers.Answer::studentId)
                    .distinct()
                    .count();
            explains.setText(
                    guess.isEmpty()
                            ? Say.of("authoring.naming.count", answers.size())
                            : Say.of("authoring.naming.explains", explained.size(), answers.size(), students));
            table.removeAll();
            table.add(table(answers, guess, step));
            table.setVisible(!answers.isEmpty());
        };
        formula.setManualValidation(true);
        formula.addValueChangeListener(typed -> show.run());
        show.run();
        Button add = Actions.primary(
                Say.of(target.draft().isPresent() ? "authoring.naming.add" : "authoring.naming.copy-and-add"), () -> {
                    Formula slip = guess(formula, published, step)
                            .orElseThrow(() -> Refusal.of("authoring.naming.no-formula"));
                    Draft draft = drafts.addMistake(
                            current.get(), target, step.id(), slip, label.getValue(), say.getValue(), Say.lang());
                    Actions.go(Tab.PUBLISH.route(draft.id()));
                });
        Div form = Box.of(
                "form",
                new Prose(Say.of(published.fill(step.ask()))),
                new Paragraph(
                        new Span(Say.of("authoring.naming.key") + " "),
                        new Code(step.formula().source())),
                formula,
                new Usable(exercise, exercise.steps().indexOf(step) + 1, true),
                say,
                label,
                Box.paragraph(
                        "muted small",
                        Say.of(
                                target.draft().isPresent()
                                        ? "authoring.naming.goes-to-draft"
                                        : "authoring.naming.goes-to-copy")),
                Box.of("actions", add));
        add(Box.of("split", form, Box.of("aside", explains, table)));
    }

    /** The formula as typed, if it can be worked out. The input shows its value, or what is wrong with it. */
    private static Optional<Formula> guess(TextArea input, Variant published, Step.Numeric step) {
        String source = Typed.formula(input.getValue());
        input.setHelperText(LiveValue.of(source, published, step.id()));
        input.setInvalid(false);
        try {
            return Optional.of(source)
                    .filter(typed -> !typed.isEmpty())
                    .map(Formula::parse)
                    .filter(formula -> formula.names().stream().allMatch(name -> published.find(name) != null));
        } catch (Refusal refusal) {
            input.setErrorMessage(Say.of(refusal.why()));
            input.setInvalid(true);
            return Optional.empty();
        }
    }

    private static DataTable table(List<UnnamedAnswers.Answer> answers, Optional<Formula> guess, Step.Numeric step) {
        DataTable table = new DataTable(Say.of("authoring.naming.answers"));
        table.figures(Say.of("authoring.naming.answer"))
                .figures(Say.of("authoring.naming.their-key"))
                .figures(Say.of("authoring.naming.gives"))
                .column("");
        for (UnnamedAnswers.Answer answer : answers.subList(0, Math.min(ANSWERS_SHOWN, answers.size()))) {
            table.row(
                    answer.mark().cells().stream()
                            .map(cell -> Say.of(cell.read()))
                            .collect(Collectors.joining("; ")),
                    answer.variant().show(step.id()),
                    guess.map(formula ->
                                    Say.of(step.display().show(answer.variant().evaluate(formula, Map.of()))))
                            .orElse(""),
                    guess.filter(answer::isExplainedBy).isPresent()
                            ? Box.span("badge good", Say.of("authoring.naming.explained"))
                            : "");
        }
        return table;
    }
}
