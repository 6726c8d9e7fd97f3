package org.fincase.exercise;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Deals options and items. Which are dealt and their order are drawn apart, so a place says nothing of being right. */
final class Dealer {
    private Dealer() {}

    /** Each step's hand. An earlier one, dealt under another version of the exercise, is kept as far as it can be. */
    static Map<String, List<String>> deal(Exercise exercise, int number, Map<String, List<String>> earlier) {
        Map<String, List<String>> hands = new HashMap<>();
        for (Step step : exercise.steps()) {
            List<String> held = earlier.getOrDefault(step.id(), List.of());
            Chance chance = Chance.of(number, 0, step.id());
            if (step instanceof Step.Choice choice) {
                hands.put(step.id(), List.copyOf(options(choice, held, chance)));
            } else if (step instanceof Step.Sort sort) {
                hands.put(step.id(), List.copyOf(items(sort, held, chance)));
            }
        }
        return hands;
    }

    private static List<String> options(Step.Choice step, List<String> held, Chance chance) {
        List<String> pool = ids(step, option -> true);
        List<String> right = ids(step, Step.Option::alwaysRight);
        List<String> kept = new ArrayList<>(held);
        kept.retainAll(pool);
        if (step.dealing().show() >= pool.size()) {
            List<String> added = order(pool, pool, step.dealing(), chance);
            added.removeAll(kept);
            kept.addAll(added);
            return kept;
        }
        long keptRight = kept.stream().filter(right::contains).count();
        if (kept.size() > 1 && (step.several() ? keptRight > 0 : keptRight == 1)) {
            return kept;
        }
        List<String> rights = chance.shuffled(right);
        List<String> wrongs = chance.shuffled(ids(step, option -> !option.alwaysRight()));
        List<String> hand = new ArrayList<>();
        moveFirst(rights, hand);
        moveFirst(wrongs, hand);
        List<String> rest = new ArrayList<>(wrongs);
        if (step.several()) {
            rest.addAll(rights);
        }
        chance.shuffled(rest).stream()
                .limit(Math.max(0, step.dealing().show() - hand.size()))
                .forEach(hand::add);
        return order(hand, pool, step.dealing(), chance);
    }

    /** An answer lists a group for each place, so an item that is gone is replaced where it stood. */
    private static List<String> items(Step.Sort step, List<String> held, Chance chance) {
        List<String> pool = step.items().stream().map(Step.Item::id).toList();
        List<String> shuffled = chance.shuffled(pool);
        if (held.stream().noneMatch(pool::contains)) {
            return order(
                    shuffled.subList(0, Math.min(pool.size(), step.dealing().show())), pool, step.dealing(), chance);
        }
        shuffled.removeAll(held);
        Iterator<String> spare = shuffled.iterator();
        List<String> hand = new ArrayList<>();
        for (String id : held) {
            if (pool.contains(id)) {
                hand.add(id);
            } else if (spare.hasNext()) {
                hand.add(spare.next());
            }
        }
        return hand;
    }

    private static List<String> order(List<String> hand, List<String> pool, Step.Dealing dealing, Chance chance) {
        List<String> ordered = chance.shuffled(hand);
        if (!dealing.shuffle()) {
            ordered.sort(Comparator.comparingInt(pool::indexOf));
        }
        return ordered;
    }

    private static List<String> ids(Step.Choice step, Predicate<Step.Option> which) {
        return step.options().stream().filter(which).map(Step.Option::id).toList();
    }

    private static void moveFirst(List<String> from, List<String> to) {
        if (!from.isEmpty()) {
            to.add(from.remove(0));
        }
    }
}
