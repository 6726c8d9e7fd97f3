package org.fincase.marking;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.fincase.exercise.Exercise;
import org.fincase.exercise.Mistake;
import org.fincase.exercise.Step;
import org.fincase.exercise.Variant;
import org.fincase.formula.Value;

/** What the author's mistakes lead to in one variant. A step's are worked out at its first wrong answer, and kept. */
final class Foresight {
    /** Apart, so that marking the published figures does not load the cache. */
    private static final class Published {
        static final LoadingCache<Exercise, Variant> VARIANTS =
                Caffeine.newBuilder().maximumSize(200).build(exercise -> Variant.of(exercise, 0));

        private Published() {}
    }

    /** The values that a mistake made at {@code origin} gives at some step. */
    record Foreseen(Step origin, Mistake mistake, Value values) {}

    private final Variant variant;
    private final Map<String, List<Foreseen>> foreseen = new ConcurrentHashMap<>();

    Foresight(Variant variant) {
        this.variant = variant;
    }

    /** The step's own mistakes, then those carried down to it, from the nearest step back. */
    List<Foreseen> at(Step.Numeric step) {
        return foreseen.computeIfAbsent(step.id(), id -> workOut(step));
    }

    /** The key for the published figures; no cells if those are this variant's. */
    double[] published(Step.Numeric step) {
        return variant.number() == 0
                ? new double[0]
                : Published.VARIANTS.get(variant.exercise()).key(step).numbers();
    }

    private List<Foreseen> workOut(Step.Numeric step) {
        List<Foreseen> all = new ArrayList<>();
        for (Mistake mistake : step.mistakes()) {
            all.add(new Foreseen(step, mistake, variant.evaluate(mistake.formula(), Map.of())));
        }
        List<Step> behind = variant.exercise().stepsBehind(step);
        for (int at = behind.size() - 1; at >= 0; at--) {
            if (behind.get(at) instanceof Step.Numeric origin) {
                for (Mistake mistake : origin.mistakes()) {
                    Value slip = variant.evaluate(mistake.formula(), Map.of());
                    Value carried = variant.key(step, Map.of(origin.id(), slip));
                    all.add(new Foreseen(origin, mistake, carried));
                }
            }
        }
        return List.copyOf(all);
    }
}
