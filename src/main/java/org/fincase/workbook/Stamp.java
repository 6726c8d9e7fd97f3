package org.fincase.workbook;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fincase.exercise.Variant;

/**
 * Whose workbook this is. One from the site names an attempt by an opaque id, since its variant number would give the
 * keys away; only one from the command line names a variant.
 */
public record Stamp(String exerciseId, String holder) {
    static final String NAME = "_fincase";

    private static final Pattern WRITTEN = Pattern.compile("FinCase (.{1,100}) ((?:variant|attempt):[\\w-]{1,64})");
    private static final Pattern VARIANT = Pattern.compile("variant:(-?\\d{1,10})");

    public static Stamp ofVariant(Variant variant) {
        return new Stamp(variant.exercise().id(), "variant:" + variant.number());
    }

    /** The id may hold letters, digits, - and _. */
    public static Stamp ofAttempt(String exerciseId, String opaqueId) {
        return new Stamp(exerciseId, "attempt:" + opaqueId);
    }

    static Optional<Stamp> parse(String text) {
        Matcher written = WRITTEN.matcher(text.strip());
        return written.matches() ? Optional.of(new Stamp(written.group(1), written.group(2))) : Optional.empty();
    }

    /** Empty for a workbook from the site. */
    public OptionalInt variant() {
        Matcher variant = VARIANT.matcher(holder);
        return variant.matches() ? OptionalInt.of((int) Long.parseLong(variant.group(1))) : OptionalInt.empty();
    }

    String written() {
        return "FinCase " + exerciseId + " " + holder;
    }
}
