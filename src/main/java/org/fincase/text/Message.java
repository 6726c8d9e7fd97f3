package org.fincase.text;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A sentence of the interface. The key's first segment names its bundle: {@code lab.title} is in
 * {@code messages/lab_vi.properties} and {@code messages/lab_en.properties}.
 *
 * <p>{@code {0}} shows an argument, and {@code {0|try|tries}} picks a word by whether it is 1. A {@link Phrase} or a
 * number follows the reader's language; pass a year or an id as a string, so that it is not grouped. Apostrophes and
 * other braces stand for themselves.
 */
public record Message(String key, List<Object> args) implements Phrase {
    private static final Pattern SLOT = Pattern.compile("\\{(\\d)(?:\\|([^|{}]*)\\|([^|{}]*))?}");

    public Message {
        args = List.copyOf(args);
    }

    public static Message of(String key, Object... args) {
        return new Message(key, List.of(args));
    }

    @Override
    public String in(Lang lang) {
        String pattern = Bundles.pattern(key, lang);
        if (args.isEmpty()) {
            return pattern;
        }
        return SLOT.matcher(pattern).replaceAll(slot -> {
            Object arg = args.get(Integer.parseInt(slot.group(1)));
            if (slot.group(2) == null) {
                return Matcher.quoteReplacement(show(arg, lang));
            }
            boolean one = arg instanceof Number number && number.doubleValue() == 1;
            return Matcher.quoteReplacement(slot.group(one ? 2 : 3));
        });
    }

    private static String show(Object arg, Lang lang) {
        if (arg instanceof Phrase phrase) {
            return phrase.in(lang);
        }
        if (arg instanceof Number number) {
            return Numbers.upTo(number.doubleValue(), 4, lang);
        }
        return arg.toString();
    }
}
