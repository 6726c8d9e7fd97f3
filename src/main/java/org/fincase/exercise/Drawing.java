package org.fincase.exercise;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.fincase.formula.Value;
import org.fincase.text.Refusal;

/** Draws one variant, round after round until a draw has no {@link Flaw}. */
final class Drawing {
    static final int MOST_ROUNDS = 2_000;

    private final Exercise exercise;
    private final int number;

    Drawing(Exercise exercise, int number) {
        if (number < 0) {
            throw Refusal.of("exercise.variant.negative", Integer.toString(number));
        }
        this.exercise = exercise;
        this.number = number;
    }

    /** Tells {@code rounds} the flaws of each round; the last has none. */
    Variant fresh(Consumer<List<Flaw>> rounds) {
        Map<String, List<String>> dealt = Dealer.deal(exercise, number, Map.of());
        if (number == 0) {
            return workedOut(draw(Map.of(), dealt, -1));
        }
        return sound(Map.of(), dealt, rounds)
                .orElseThrow(() -> Refusal.of("exercise.variant.none", exercise.id(), MOST_ROUNDS));
    }

    /** What a student has worked on is never drawn again, flawed or not. Only givens that are new to them are drawn. */
    Variant keeping(Draw stored) {
        Map<String, List<String>> dealt = Dealer.deal(exercise, number, stored.dealt());
        Map<String, Value> kept = new HashMap<>();
        boolean complete = true;
        for (Given given : exercise.givens()) {
            if (given instanceof Given.Stated stated && isStored(stated)) {
                Value seen = stored.givens().get(given.name());
                if (seen != null && sameShape(seen, stated.published())) {
                    kept.put(given.name(), seen);
                } else if (stated.vary() != null) {
                    complete = false;
                }
            }
        }
        Optional<Variant> drawn = complete || number == 0 ? Optional.empty() : sound(kept, dealt, flaws -> {});
        return drawn.orElseGet(() -> workedOut(draw(kept, dealt, -1)));
    }

    private Optional<Variant> sound(
            Map<String, Value> kept, Map<String, List<String>> dealt, Consumer<List<Flaw>> rounds) {
        int most = exercise.varies() ? MOST_ROUNDS : 1;
        for (int round = 0; round < most; round++) {
            Draw draw = draw(kept, dealt, round);
            Calculation calculation = new Calculation(exercise.graph(), draw);
            List<Flaw> flaws = Flaws.unmet(exercise, calculation);
            if (flaws.isEmpty()) {
                Variant variant = new Variant(exercise, draw, calculation);
                flaws = Flaws.of(variant);
                if (flaws.isEmpty()) {
                    rounds.accept(flaws);
                    return Optional.of(variant);
                }
            }
            rounds.accept(flaws);
        }
        return Optional.empty();
    }

    /** Round -1 takes the published figures. */
    private Draw draw(Map<String, Value> kept, Map<String, List<String>> dealt, int round) {
        Map<String, Value> givens = new HashMap<>(kept);
        for (Given given : exercise.givens()) {
            if (given instanceof Given.Stated stated && isStored(stated) && !kept.containsKey(given.name())) {
                Vary vary = stated.vary();
                givens.put(
                        given.name(),
                        vary == null || round < 0
                                ? stated.published()
                                : vary.draw(Chance.of(number, round, given.name())));
            }
        }
        return new Draw(number, givens, dealt);
    }

    private Variant workedOut(Draw draw) {
        return new Variant(exercise, draw, new Calculation(exercise.graph(), draw));
    }

    /** A hidden constant is part of the author's method, which a correction may change; the rest the student saw. */
    private static boolean isStored(Given.Stated given) {
        return given.vary() != null || !given.hidden();
    }

    static boolean sameShape(Value one, Value other) {
        return one.getClass() == other.getClass()
                && one.cells().size() == other.cells().size();
    }
}
