package org.fincase.account;

import java.text.CollationKey;
import java.text.Collator;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fincase.text.Lang;

/** Sorts as Vietnamese lists do: by given name, which is the last word, then by the words before it. */
public final class NameOrder {
    private NameOrder() {}

    private record Keyed<T>(T item, List<CollationKey> words) {}

    /** People of the same name keep their order. */
    public static <T> List<T> sorted(Collection<T> people, Function<T, String> name) {
        Collator alphabet = Collator.getInstance(Lang.VI.locale());
        alphabet.setDecomposition(Collator.CANONICAL_DECOMPOSITION);
        Comparator<Keyed<T>> byWords = (one, other) -> compare(one.words(), other.words());
        return people.stream()
                .map(person -> new Keyed<>(person, words(name.apply(person), alphabet)))
                .sorted(byWords)
                .map(Keyed::item)
                .toList();
    }

    private static List<CollationKey> words(String name, Collator alphabet) {
        List<String> words = List.of(name.split(" ", -1));
        int last = words.size() - 1;
        return Stream.concat(Stream.of(words.get(last)), words.subList(0, last).stream())
                .map(alphabet::getCollationKey)
                .toList();
    }

    private static int compare(List<CollationKey> one, List<CollationKey> other) {
        for (int at = 0; at < Math.min(one.size(), other.size()); at++) {
            int order = one.get(at).compareTo(other.get(at));
            if (order != 0) {
                return order;
            }
        }
        return one.size() - other.size();
    }
}
