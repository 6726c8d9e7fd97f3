package org.fincase.marking;

import java.util.Optional;
import java.util.Set;
import org.fincase.exercise.Exercise;
import org.fincase.exercise.Mistake;
import org.fincase.exercise.Step;
import org.fincase.text.Message;
import org.fincase.text.Phrase;

/**
 * What the id in a {@link Mark} stands for. An id is that of an author's mistake at the step, {@code step/mistake} for
 * one carried down, that of an option or an item, or one of {@code sign}, {@code scale} and {@code published-answer}.
 *
 * @param origin the step where it was made
 * @param name its id at that step
 * @param label a few words for the lecturer. An option's text may hold a {@code {name}} that only a variant can fill
 */
public record NamedMistake(Step origin, String name, Phrase label) {
    static final String SIGN = "sign";
    static final String SCALE = "scale";
    static final String PUBLISHED_ANSWER = "published-answer";

    /** Empty if this version of the exercise has no such step or mistake. */
    public static Optional<NamedMistake> find(Exercise exercise, String stepId, String id) {
        int slash = id.indexOf('/');
        Optional<NamedMistake> own = exercise.findStep(stepId).flatMap(step -> at(step, id));
        return own.isPresent() || slash < 0
                ? own
                : exercise.findStep(id.substring(0, slash)).flatMap(origin -> at(origin, id.substring(slash + 1)));
    }

    static String carriedId(Step origin, Mistake mistake) {
        return origin.id() + "/" + mistake.id();
    }

    private static Optional<NamedMistake> at(Step step, String name) {
        return label(step, name).map(label -> new NamedMistake(step, name, label));
    }

    private static Optional<Phrase> label(Step step, String name) {
        if (step instanceof Step.Choice choice) {
            return choice.options().stream()
                    .filter(option -> option.id().equals(name))
                    .findFirst()
                    .map(option -> Message.of(
                            choice.several() ? "marking.label.misjudged" : "marking.label.chose", option.text()));
        }
        if (step instanceof Step.Sort sort) {
            return sort.items().stream()
                    .filter(item -> item.id().equals(name))
                    .findFirst()
                    .map(item -> Message.of("marking.label.misplaced", item.text()));
        }
        if (step instanceof Step.Numeric numeric) {
            for (Mistake mistake : numeric.mistakes()) {
                if (mistake.id().equals(name)) {
                    return Optional.of(mistake.label());
                }
            }
        }
        boolean builtIn = Set.of(SIGN, SCALE, PUBLISHED_ANSWER).contains(name);
        return builtIn ? Optional.of(Message.of("marking.label." + name)) : Optional.empty();
    }
}
