package org.fincase.catalog;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fincase.formula.Names;
import org.fincase.text.Accents;
import org.fincase.text.Refusal;

/** Names things in a draft, and renames them wherever they are used, as a spreadsheet does. */
public final class Naming {
    private static final int LONGEST_SLUG = 40;

    /** The fields that hold formulas or bare names, by their printed paths. */
    private static final Pattern FORMULA = Pattern.compile(
            "(require|.*\\.(formula|accept|right|rows\\.(from|to))"
                    + "|charts\\[\\d+]\\.(after|needs|x\\.(values|sweep|from|to)|series\\[\\d+]\\.(x|y|with\\.\\w+)))(\\[\\d+])?");

    private static final Pattern TEXT_OR_WORD = Pattern.compile("\"[^\"]*\"|[\\w.]+");
    private static final Pattern TEX_OR_SLOT = Pattern.compile("\\$\\$.+?\\$\\$|\\{([\\w.]+)}", Pattern.DOTALL);

    private Naming() {}

    /** Lower-case words without accents, joined by the mark; or {@code otherwise} if there are none. */
    public static String slug(String words, String mark, String otherwise) {
        String plain = Accents.fold(words).replaceAll("[^a-z0-9]+", " ").strip();
        plain = plain.substring(0, Math.min(plain.length(), LONGEST_SLUG)).strip();
        return plain.isEmpty() ? otherwise : plain.replace(" ", mark);
    }

    /** A name for formulas that is made from these words, and that nothing in the draft has yet. */
    public static String freshName(Outline outline, String words, String otherwise) {
        String slug = slug(words, "_", otherwise);
        return unused(Names.refusal(slug).isEmpty() ? slug : otherwise + "_" + slug, "_", names(outline));
    }

    /** An id for a new entry of this list. */
    public static String freshId(Outline outline, Field list, String stem) {
        return unused(
                stem,
                "-",
                outline.within(list).stream()
                        .map(entry -> outline.get(entry.at("id")))
                        .toList());
    }

    /** A typed name, with its capitals, accents and spaces mended. Refused if it is taken, or no formula could use it. */
    public static String vetted(Outline outline, String typed) {
        String name = Accents.fold(typed).strip().replaceAll("[\\s-]+", "_");
        Names.refusal(name).ifPresent(why -> {
            throw new Refusal(why);
        });
        if (names(outline).contains(name)) {
            throw Refusal.of("exercise.read.name-taken", name);
        }
        return name;
    }

    /** Renames a given, a working, an exhibit or a step. */
    public static void rename(Manuscript manuscript, Field thing, String typed) {
        Outline outline = manuscript.outline();
        boolean listed = thing.last() instanceof Integer;
        String old = listed ? outline.get(thing.at("id")) : thing.last().toString();
        if (typed.strip().equals(old)) {
            return;
        }
        String name = vetted(outline, typed);
        for (Field field : outline.all()) {
            String before = outline.get(field);
            String after = FORMULA.matcher(field.toString()).matches()
                    ? inFormula(before, old, name)
                    : inText(before, old, name);
            if (!after.equals(before) && !field.last().equals("symbol")) {
                outline.set(field, after);
            }
        }
        outline.all().stream()
                .filter(field -> field.last().equals("with"))
                .forEach(with -> outline.rekey(with.at(old), name));
        manuscript.changeStories(story -> inText(story, old, name));
        if (listed) {
            outline.set(thing.at("id"), name);
        } else {
            outline.rekey(thing, name);
        }
    }

    private static List<String> names(Outline outline) {
        List<String> names = new ArrayList<>();
        for (String part : List.of("given", "working", "exhibits", "steps")) {
            for (Field thing : outline.within(Field.of(part))) {
                names.add(thing.last() instanceof String name ? name : outline.get(thing.at("id")));
            }
        }
        return names;
    }

    private static String unused(String stem, String mark, Collection<String> taken) {
        String name = stem;
        for (int count = 2; taken.contains(name); count++) {
            name = stem + mark + count;
        }
        return name;
    }

    /** Leaves alone quoted text, and a function of the same name: {@code RATE(…)} is not the given {@code rate}. */
    private static String inFormula(String formula, String old, String name) {
        return TEXT_OR_WORD.matcher(formula).replaceAll(word -> {
            boolean called = formula.substring(word.end()).stripLeading().startsWith("(");
            return Matcher.quoteReplacement(called ? word.group() : renamed(word.group(), old, name));
        });
    }

    private static String inText(String text, String old, String name) {
        return TEX_OR_SLOT
                .matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(
                        found.group(1) == null ? found.group() : "{" + renamed(found.group(1), old, name) + "}"));
    }

    private static String renamed(String word, String old, String name) {
        String lower = word.toLowerCase(Locale.ROOT);
        return !old.isEmpty() && (lower.equals(old) || lower.startsWith(old + "."))
                ? name + word.substring(old.length())
                : word;
    }
}
