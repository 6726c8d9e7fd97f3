package org.fincase.web.gradebook;

import com.vaadin.flow.component.Focusable;
import com.vaadin.flow.component.Key;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.NativeDetails;
import com.vaadin.flow.component.html.Paragraph;
import java.io.Serializable;
import java.util.Optional;
import java.util.function.Function;
import org.fincase.classroom.Assignment;
import org.fincase.classroom.Course;
import org.fincase.classroom.Student;
import org.fincase.exercise.Step;
import org.fincase.exercise.Variant;
import org.fincase.gradebook.Query;
import org.fincase.gradebook.Script;
import org.fincase.gradebook.Scripts;
import org.fincase.gradebook.StepMark;
import org.fincase.marking.AnswerKey;
import org.fincase.text.Refusal;
import org.fincase.web.parts.Actions;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.Notice;
import org.fincase.web.parts.Prose;
import org.fincase.web.parts.Say;
import org.jspecify.annotations.Nullable;

/** One step of a student's work: the question, each try, the key, and the forms to mark it or answer a query. */
final class StepReview extends Div {
    private final Place place;
    private final String stepId;
    private transient Marking mark = (_marks, _words) -> {};
    private transient Function<Query, Marking> reply = _query -> mark;
    private @Nullable Focusable<?> firstField;

    /** Whose work it is, and whether the reader may override the marker. */
    record Place(Course course, Assignment assignment, Student student, boolean lecturer) implements Serializable {}

    /** Marks, which may be absent, and the words that go with them. */
    interface Marking {
        void accept(@Nullable Double marks, String words);
    }

    StepReview(Place place, String stepId) {
        this.place = place;
        this.stepId = stepId;
        addClassNames("card", "review");
    }

    void onMark(Marking mark) {
        this.mark = mark;
    }

    void onReply(Function<Query, Marking> reply) {
        this.reply = reply;
    }

    void focus() {
        Optional.ofNullable(firstField).ifPresent(Focusable::focus);
    }

    void show(Scripts.Reviewed round) {
        Script script = round.script();
        Variant variant = script.variant();
        Script.Line line = script.line(stepId).orElseThrow(() -> Refusal.of("attempt.gone"));
        Step step = line.step();
        removeAll();
        add(Box.of(
                "step-head",
                Box.span("step-number", Integer.toString(script.lines().indexOf(line) + 1)),
                new H3(Markup.inline(variant.fill(step.title()))),
                line.waits()
                        ? Box.span("badge warn", Say.of("grades.unmarked"))
                        : Box.span("num earned", Figures.outOf(line.earned(), step.marks()))));
        add(Box.styled(new Prose(Say.of(variant.fill(step.ask()))), "muted small"));
        if (step instanceof Step.Reflection) {
            showReflection(variant, line);
        } else {
            add(new TryList(round, line, place), key(variant, line));
        }
        add(Markup.notes(line));
        Optional<Query> open = line.queries().stream().filter(Query::isOpen).findFirst();
        if (open.isPresent()) {
            add(replyForm(line, open.get()));
        } else if (step instanceof Step.Reflection) {
            add(markForm(line));
        }
    }

    private void showReflection(Variant variant, Script.Line line) {
        add(
                line.typed().isEmpty()
                        ? Box.paragraph("muted", Say.of("grades.no-answer"))
                        : Box.styled(Markup.answer(variant, line.step(), line.typed()), "written"));
        if (line.waits() && line.given() != null) {
            add(new Notice(Notice.Tone.WARN, Say.of("grades.changed-since")));
        }
        if (!line.step().explain().isEmpty()) {
            add(Box.styled(
                    new NativeDetails(
                            Say.of("grades.model-answer"),
                            new Prose(Say.of(variant.fill(line.step().explain())))),
                    "small"));
        }
    }

    private Div key(Variant variant, Script.Line line) {
        Div key = Box.of(
                "key small",
                Box.span("muted", Say.of("grades.key")),
                Markup.answer(variant, line.step(), AnswerKey.cells(variant, stepId, Say.lang())));
        if (place.lecturer()) {
            key.add(Actions.quiet(Say.of("grades.override.step"), () -> override(line)));
        }
        return key;
    }

    private Div markForm(Script.Line line) {
        StepMark given = line.given();
        NumberInput marks =
                new NumberInput(Say.of("grades.mark.of", line.step().marks()), given == null ? null : line.earned());
        RemarkInput comment = RemarkInput.forStudent();
        comment.setValue(given == null ? "" : given.remark());
        Runnable save = () ->
                mark.accept(given == null ? Double.valueOf(marks.number()) : marks.numberIfAny(), comment.getValue());
        marks.addKeyPressListener(Key.ENTER, _key -> Actions.attempt(save));
        firstField = marks;
        String label = Say.of("grades.mark.save");
        return Box.of(
                "mark-form", marks, comment, line.waits() ? Actions.primary(label, save) : Actions.button(label, save));
    }

    private Div replyForm(Script.Line line, Query query) {
        RemarkInput words = new RemarkInput(Say.of("grades.query.your-reply"));
        NumberInput marks =
                new NumberInput(Say.of("grades.mark.new", line.step().marks()), null);
        marks.setVisible(place.lecturer() || line.step() instanceof Step.Reflection);
        firstField = words;
        return Box.of(
                "mark-form",
                words,
                marks,
                Actions.primary(
                        Say.of("grades.query.send-reply"),
                        () -> reply.apply(query).accept(marks.numberIfAny(), words.getValue())));
    }

    private void override(Script.Line line) {
        NumberInput marks = new NumberInput(Say.of("grades.mark.of", line.step().marks()), line.earned());
        RemarkInput why = RemarkInput.forStudent();
        marks.focus();
        Runnable save = () ->
                mark.accept(line.isOverridden() ? marks.numberIfAny() : Double.valueOf(marks.number()), why.getValue());
        Actions.dialog(
                Say.of("grades.override.step"),
                Say.of("grades.save"),
                save,
                new Paragraph(Say.of("grades.override.step.how")),
                marks,
                why);
    }
}
