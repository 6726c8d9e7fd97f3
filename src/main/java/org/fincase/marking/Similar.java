package org.fincase.marking;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fincase.exercise.Exercise;
import org.fincase.exercise.Step;
import org.fincase.exercise.Variant;
import org.fincase.exercise.Working;
import org.fincase.text.Refusal;

/** Finds another variant whose worked solution shows the method of a step and no key that this student still lacks. */
public final class Similar {
    /** Variants 1 to this are the candidates. They are drawn once, since a page asks about each of its steps. */
    private static final int CANDIDATES = 48;

    private record Candidate(Exercise exercise, int number) {}

    private static final LoadingCache<Candidate, Variant> DRAWN = Caffeine.newBuilder()
            .maximumSize(50L * CANDIDATES)
            .build(candidate -> Variant.of(candidate.exercise(), candidate.number()));

    private Similar() {}

    /**
     * Pass the result to {@link WorkedSolution#of}. Whether there is one does not depend on the seed. There is none for a
     * choice or a sorting, where "another answer than yours" would itself be a hint.
     */
    public static Optional<Variant> find(MarkSheet sheet, String stepId, long seed) {
        Variant variant = sheet.variant();
        Predicate<Step> known = one -> !one.id().equals(stepId)
                && (sheet.step(one.id()).isCorrect() || sheet.step(one.id()).revealed());
        Exercise exercise = variant.exercise();
        if (!exercise.varies() || !(exercise.step(stepId) instanceof Step.Numeric step)) {
            return Optional.empty();
        }
        List<String> shown = shownNames(exercise, step).stream()
                .filter(name -> exercise.findStep(name).filter(known).isEmpty())
                .toList();
        int first = Math.floorMod(seed, CANDIDATES);
        try {
            return IntStream.range(first, first + CANDIDATES)
                    .mapToObj(nth -> DRAWN.get(new Candidate(exercise, 1 + nth % CANDIDATES)))
                    .filter(other -> shown.stream().noneMatch(name -> givesAway(variant, other, name)))
                    .findFirst();
        } catch (Refusal undrawable) {
            return Optional.empty();
        }
    }

    /** The step, and the other steps and workings whose values its solution prints. */
    private static List<String> shownNames(Exercise exercise, Step.Numeric step) {
        Ingredients ingredients = Ingredients.of(exercise, step, UnaryOperator.identity());
        List<String> names = new ArrayList<>(List.of(step.id()));
        ingredients.inputs().stream().filter(name -> !exercise.isShown(name)).forEach(names::add);
        ingredients.workings().forEach(working -> names.add(working.name()));
        String explained = step.explain().vi() + step.explain().en();
        Stream.concat(
                        exercise.steps().stream().map(Step::id),
                        exercise.workings().stream().map(Working::name))
                .filter(name -> explained.contains("{" + name + "}"))
                .forEach(names::add);
        return names;
    }

    private static boolean givesAway(Variant own, Variant other, String name) {
        Step step = own.exercise().findStep(name).orElse(null);
        if (step instanceof Step.Numeric numeric) {
            double[] mine = own.key(step).numbers();
            double[] theirs = other.key(step).numbers();
            List<Integer> same = IntStream.range(0, Math.min(mine.length, theirs.length))
                    .filter(at -> numeric.tolerance().accepts(mine[at], theirs[at]))
                    .boxed()
                    .toList();
            // The empty years of a row of cash flows are no secret.
            return same.size() == mine.length || same.stream().anyMatch(at -> mine[at] != 0);
        }
        // A working that both variants share is a secret only where it is also some step's key.
        return own.value(name).equals(other.value(name))
                && (step != null
                        || own.exercise().steps().stream()
                                .anyMatch(one -> AnswerKey.matches(
                                        own, one.id(), own.value(name).numbers())));
    }
}
