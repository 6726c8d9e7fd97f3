package org.fincase.text;

/** Anything that can be put into words once the reader's language is known. */
@FunctionalInterface
public interface Phrase {
    String in(Lang lang);
}
