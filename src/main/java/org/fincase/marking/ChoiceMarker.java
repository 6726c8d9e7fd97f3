package org.fincase.marking;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fincase.exercise.Step;
import org.fincase.exercise.Step.Option;
import org.fincase.exercise.Variant;
import org.fincase.formula.Value;
import org.fincase.text.Message;
import org.fincase.text.Phrase;
import org.fincase.text.reading.TypedText;

/** Marks a choice against what follows from the student's own answers. Several options are right together or not at all. */
final class ChoiceMarker {
    private ChoiceMarker() {}

    static Mark mark(Variant variant, Step.Choice step, List<String> cells, OwnWork own) {
        List<String> ids =
                cells.stream().map(TypedText::tidy).filter(id -> !id.isEmpty()).toList();
        List<Option> dealt = variant.options(step);
        if (ids.stream()
                .anyMatch(id -> dealt.stream().noneMatch(option -> option.id().equalsIgnoreCase(id)))) {
            return Mark.unreadable(1, Message.of("marking.read.option"));
        }
        List<Option> chosen = dealt.stream()
                .filter(option -> ids.stream().anyMatch(option.id()::equalsIgnoreCase))
                .toList();
        if (chosen.isEmpty() || (chosen.size() > 1 && !step.several())) {
            return Mark.unreadable(
                    1, Message.of(step.several() ? "marking.read.choose-some" : "marking.read.choose-one"));
        }
        List<Value> words =
                chosen.stream().<Value>map(option -> new Value.Str(option.id())).toList();
        Value value = step.several() ? Value.row(words) : words.get(0);
        Phrase read = lang -> chosen.stream()
                .map(option -> variant.fill(option.text()).in(lang))
                .collect(Collectors.joining("; "));

        OwnWork.Mix mix = own.ownOrKeys(step.keyFormulas());
        List<String> key = AnswerKey.words(variant.key(step));
        List<String> followed = AnswerKey.words(variant.key(step, mix.values()));
        // Answers that leave no option right cannot take the step's mark out of reach.
        List<String> right = followed.isEmpty() ? key : followed;
        if (AnswerKey.words(value).equals(right)) {
            List<Step> slips = right.equals(key) ? List.of() : own.inStepOrder(mix.restsOn());
            CellMark cell = slips.isEmpty()
                    ? new CellMark(Verdict.CORRECT, value, read, null, Message.of("marking.say.correct"))
                    : new CellMark(Verdict.FOLLOW_THROUGH, value, read, null, Tutor.followsFrom(variant, slips));
            return new Mark(List.of(cell), slips.stream().map(Step::id).toList());
        }
        CellMark cell = misjudged(step, dealt, chosen, right)
                .map(option -> new CellMark(Verdict.MISTAKE, value, read, option.id(), variant.fill(option.why())))
                .orElseGet(() -> new CellMark(Verdict.INCORRECT, value, read, null, advice(step, mix)));
        return new Mark(List.of(cell), List.of());
    }

    /** The first option with a reason that was wrongly taken, or else wrongly left out. */
    private static Optional<Option> misjudged(
            Step.Choice step, List<Option> dealt, List<Option> chosen, List<String> right) {
        Stream<Option> taken = chosen.stream().filter(option -> !right.contains(option.id()));
        Stream<Option> missed = dealt.stream()
                .filter(option -> step.several() && right.contains(option.id()) && !chosen.contains(option));
        return Stream.concat(taken, missed)
                .filter(option -> !option.why().isEmpty())
                .findFirst();
    }

    private static Message advice(Step.Choice step, OwnWork.Mix mix) {
        if (step.several()) {
            return Message.of("marking.say.wrong-options");
        }
        return Message.of(mix.values().isEmpty() ? "marking.say.wrong-option" : "marking.say.wrong-decision");
    }
}
