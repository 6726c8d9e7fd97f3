package org.fincase.marking;

import java.util.List;
import java.util.stream.IntStream;
import org.fincase.exercise.Library;
import org.fincase.exercise.Step;
import org.fincase.exercise.Variant;

/** A few variants of every bundled exercise, drawn once for the tests that hold over all of them. */
final class Bundled {
    static final List<Variant> VARIANTS = Library.bundled().ids().stream()
            .map(Library.bundled()::get)
            .flatMap(exercise ->
                    IntStream.range(0, exercise.varies() ? 4 : 2).mapToObj(n -> Variant.of(exercise, n * 101)))
            .toList();

    private Bundled() {}

    static List<Step> automatic(Variant variant) {
        return Total.automatic(variant.exercise()).toList();
    }

    static String name(Variant variant, Step step) {
        return variant.exercise().id() + " variant " + variant.number() + " step " + step.id();
    }
}
