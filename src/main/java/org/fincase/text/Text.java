package org.fincase.text;

/** An author's words. A language that was not written is the empty string, and falls back to the other. */
public record Text(String vi, String en) implements Phrase {
    public static final Text EMPTY = new Text("", "");

    /** The same words for every reader. */
    public static Text of(String words) {
        return new Text(words, words);
    }

    @Override
    public String in(Lang lang) {
        return has(lang) ? written(lang) : written(lang.other());
    }

    public boolean has(Lang lang) {
        return !written(lang).isBlank();
    }

    public boolean isEmpty() {
        return !has(Lang.VI) && !has(Lang.EN);
    }

    private String written(Lang lang) {
        return lang == Lang.VI ? vi : en;
    }
}
