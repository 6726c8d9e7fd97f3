package org.fincase.exercise;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fincase.formula.Value;
import org.fincase.text.Phrase;
import org.fincase.text.Text;
import org.jspecify.annotations.Nullable;

/** The {@code {name}} places in an author's text. Braces within TeX are TeX's own. */
final class Slots {
    private static final Pattern TEX_OR_SLOT =
            Pattern.compile("\\$\\$.+?\\$\\$|\\{([A-Za-z_][\\w.]*)}", Pattern.DOTALL);

    /** A name, and where in the text it stands. */
    record Slot(String name, int offset) {}

    private Slots() {}

    static List<Slot> in(String words) {
        return TEX_OR_SLOT
                .matcher(words)
                .results()
                .filter(found -> found.group(1) != null)
                .map(found -> new Slot(name(found), found.start()))
                .toList();
    }

    /** A name that has no value stays as it was written. */
    static String fill(String words, Function<String, @Nullable String> values) {
        if (words.indexOf('{') < 0) {
            return words;
        }
        return TEX_OR_SLOT.matcher(words).replaceAll(found -> {
            String value = found.group(1) == null ? null : values.apply(name(found));
            return Matcher.quoteReplacement(value == null ? found.group() : value);
        });
    }

    static Phrase show(Variant variant, String name) {
        Value value = variant.value(name);
        Exercise exercise = variant.exercise();
        return exercise.display(name).map(display -> display.show(value)).orElseGet(() -> lang -> {
            String texts = value.cells().stream()
                    .map(id -> textOf(exercise.step(name), Display.plain(id)).in(lang))
                    .collect(Collectors.joining("; "));
            // Only what has a display is filled in here, so options that name each other cannot go round for ever.
            return fill(
                    texts,
                    inner -> exercise.display(inner).isEmpty()
                            ? null
                            : show(variant, inner).in(lang));
        });
    }

    /** In any case, as in a formula. */
    private static String name(MatchResult slot) {
        return slot.group(1).toLowerCase(Locale.ROOT);
    }

    private static Text textOf(Step step, String id) {
        List<Text> found = List.of();
        if (step instanceof Step.Choice choice) {
            found = choice.options().stream()
                    .filter(one -> one.id().equals(id))
                    .map(Step.Option::text)
                    .toList();
        } else if (step instanceof Step.Sort sort) {
            found = sort.groups().stream()
                    .filter(one -> one.id().equals(id))
                    .map(Step.Group::text)
                    .toList();
        }
        return found.isEmpty() ? Text.of(id) : found.get(0);
    }
}
