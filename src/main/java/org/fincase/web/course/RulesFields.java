package org.fincase.web.course;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeDetails;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.renderer.ComponentRenderer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.fincase.classroom.Mode;
import org.fincase.classroom.Rules;
import org.fincase.classroom.Solutions;
import org.fincase.text.Message;
import org.fincase.text.Unit;
import org.fincase.web.parts.Box;
import org.fincase.web.parts.Say;

/** A choice of three presets, with the rules behind them folded away. An exam's own few stay in view. */
final class RulesFields {
    private final RadioButtonGroup<Mode> mode = new RadioButtonGroup<>();
    private final FigureField tries = FigureField.limit(Message.of("assignment.rule.tries"));
    private final FigureField choiceTries = FigureField.limit(Message.of("assignment.rule.choiceTries"));
    private final FigureField timeLimit = FigureField.limit(Message.of("assignment.rule.timeLimit"));
    private final FigureField retryCost = new FigureField(Message.of("assignment.rule.retryCost"), Unit.PERCENT);
    private final FigureField hintCost = new FigureField(Message.of("assignment.rule.hintCost"), Unit.PERCENT);
    private final FigureField followThrough =
            new FigureField(Message.of("assignment.rule.followThrough"), Unit.PERCENT);
    private final FigureField latePenalty = new FigureField(Message.of("assignment.rule.latePenalty"), Unit.PERCENT);
    private final FigureField modelShare = new FigureField(Message.of("assignment.rule.modelShare"), Unit.PERCENT);
    private final Select<Solutions> solutions = new Select<>();
    private final TextField roomCode = new TextField(Say.of("assignment.rule.roomCode"));
    private final Checkbox hints = new Checkbox(Say.of("assignment.rule.hints"));
    private final Checkbox ownVariants = new Checkbox(Say.of("assignment.rule.ownVariants"));
    private final Checkbox newNumbers = new Checkbox(Say.of("assignment.rule.newNumbers"));
    private final Checkbox embargo = new Checkbox(Say.of("assignment.rule.embargo"));
    private final Checkbox workbooks = new Checkbox(Say.of("assignment.rule.workbooks"));
    private final Checkbox oneDevice = new Checkbox(Say.of("assignment.rule.oneDevice"));
    private final Checkbox closeLabs = new Checkbox(Say.of("assignment.rule.closeLabs"));
    private final Div examRoom = new Div(
            Box.of("fields", timeLimit, roomCode),
            Box.of("ticks", oneDevice, closeLabs),
            Box.paragraph("muted small", Say.of("assignment.form.ownCopy")));

    /** The listener hears of the mode now, and of each change. */
    RulesFields(Rules rules, Consumer<Mode> listener) {
        mode.setAriaLabel(Say.of("assignment.form.kind"));
        mode.addClassName("presets");
        mode.setItems(Mode.values());
        mode.setRenderer(new ComponentRenderer<>(RulesFields::preset));
        mode.setValue(rules.mode());
        mode.addValueChangeListener(change -> {
            show(change.getValue() == rules.mode() ? rules : Rules.preset(change.getValue()));
            listener.accept(change.getValue());
        });
        solutions.setLabel(Say.of("assignment.rule.solutions"));
        solutions.setItemLabelGenerator(when -> Say.of(RulesSummary.label(when)));
        roomCode.setHelperText(Say.of("assignment.rule.roomCodeHelp"));
        followThrough.setHelperText(Say.of("assignment.rule.followThroughHelp"));
        modelShare.setHelperText(Say.of("assignment.rule.modelShareHelp"));
        ownVariants.setHelperText(Say.of("assignment.rule.ownVariantsHelp"));
        hints.addValueChangeListener(change -> hintCost.setEnabled(change.getValue()));
        workbooks.addValueChangeListener(change -> modelShare.setEnabled(change.getValue()));
        show(rules);
        listener.accept(rules.mode());
    }

    Component presets() {
        return mode;
    }

    Component examRoom() {
        return examRoom;
    }

    Component details() {
        return Box.styled(
                new NativeDetails(
                        Say.of("assignment.form.adjust"),
                        Box.of(
                                "card",
                                Box.of("ticks", ownVariants, newNumbers, hints, embargo, workbooks),
                                Box.of(
                                        "fields",
                                        tries,
                                        choiceTries,
                                        retryCost,
                                        hintCost,
                                        latePenalty,
                                        followThrough,
                                        solutions,
                                        modelShare))),
                "adjust");
    }

    Rules value() {
        return new Rules(
                mode.getValue(),
                tries.count(),
                choiceTries.count(),
                retryCost.figure(),
                hintCost.figure(),
                followThrough.figure(),
                hints.getValue(),
                solutions.getValue(),
                ownVariants.getValue(),
                newNumbers.getValue(),
                latePenalty.figure(),
                timeLimit.count(),
                roomCode.getValue(),
                oneDevice.getValue(),
                closeLabs.getValue(),
                embargo.getValue(),
                workbooks.getValue(),
                workbooks.getValue() ? modelShare.figure() : 0);
    }

    private void show(Rules rules) {
        boolean exam = rules.isExam();
        tries.show(rules.tries());
        choiceTries.show(rules.choiceTries());
        timeLimit.show(rules.timeLimitMinutes());
        retryCost.show(rules.retryCost());
        hintCost.show(rules.hintCost());
        followThrough.show(rules.followThroughCredit());
        latePenalty.show(rules.latePenalty());
        modelShare.show(rules.modelShare());
        solutions.setItems(Stream.of(Solutions.values())
                .filter(when -> !exam || when != Solutions.ALWAYS)
                .toList());
        solutions.setValue(rules.solutions());
        roomCode.setValue(rules.roomCode());
        hints.setValue(rules.hints());
        ownVariants.setValue(rules.ownVariants());
        newNumbers.setValue(rules.newNumbers());
        embargo.setValue(rules.embargoPractice());
        workbooks.setValue(rules.workbooks());
        oneDevice.setValue(rules.oneDevice());
        closeLabs.setValue(rules.closeLabs());
        hintCost.setEnabled(rules.hints());
        modelShare.setEnabled(rules.workbooks());
        examRoom.setVisible(exam);
        Stream.of(tries, choiceTries, retryCost, latePenalty).forEach(field -> field.setVisible(!exam));
        newNumbers.setVisible(rules.mode() == Mode.PRACTICE);
        embargo.setVisible(rules.mode() == Mode.HOMEWORK);
    }

    private static Div preset(Mode mode) {
        String help = switch (mode) {
            case PRACTICE -> "assignment.mode.practiceHelp";
            case HOMEWORK -> "assignment.mode.homeworkHelp";
            case EXAM -> "assignment.mode.examHelp";
        };
        return Box.of("preset", Box.span("preset-name", Say.of(mode.label())), Box.span("muted small", Say.of(help)));
    }
}
