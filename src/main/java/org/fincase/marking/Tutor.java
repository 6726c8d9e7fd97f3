package org.fincase.marking;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fincase.exercise.Mistake;
import org.fincase.exercise.Step;
import org.fincase.exercise.Variant;
import org.fincase.text.Message;
import org.fincase.text.Phrase;
import org.fincase.text.Unit;

/** The sentences that go with verdicts. None of them holds a key. */
final class Tutor {
    private Tutor() {}

    static Phrase followsFrom(Variant variant, List<Step> slips) {
        return Message.of("marking.say.follow-through", titles(variant, slips), slips.size());
    }

    static Phrase imprecise(Step.Numeric step) {
        return step.decimals() > 0
                ? Message.of("marking.say.imprecise", step.decimals())
                : Message.of("marking.say.imprecise-whole");
    }

    static Phrase carriedDown(Variant variant, Step origin, Mistake mistake) {
        return Message.of("marking.say.carried", titles(variant, List.of(origin)), variant.fill(mistake.say()));
    }

    static Phrase scale(Unit unit) {
        if (unit == Unit.PERCENT) {
            return Message.of("marking.say.scale-percent");
        }
        return unit.dimension() == Unit.Dimension.NONE
                ? Message.of("marking.say.scale")
                : Message.of("marking.say.scale-unit", unit.sign());
    }

    static Phrase incorrect(Variant variant, Step.Numeric step, OwnWork own, boolean near) {
        Optional<Step> lost = own.notCarried(step.keyFormulas());
        if (lost.isPresent()) {
            return Message.of("marking.say.not-carried", titles(variant, List.of(lost.get())));
        }
        List<Step> slips =
                own.inStepOrder(own.mixes(step.keyFormulas(), 1).get(0).restsOn());
        if (!slips.isEmpty()) {
            return Message.of("marking.say.does-not-follow", titles(variant, slips), slips.size());
        }
        return Message.of(near ? "marking.say.near" : "marking.say.incorrect");
    }

    private static Phrase titles(Variant variant, List<Step> steps) {
        return lang -> steps.stream()
                .map(step -> "“" + variant.fill(step.title()).in(lang) + "”")
                .collect(Collectors.joining(", "));
    }
}
