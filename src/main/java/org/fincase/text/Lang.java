package org.fincase.text;

import java.util.Locale;
import java.util.Optional;

/** A language of the interface, and with it a habit of writing numbers. */
public enum Lang {
    VI("vi", ',', '.'),
    EN("en", '.', ',');

    private final String code;
    private final char decimalMark;
    private final char groupMark;

    Lang(String code, char decimalMark, char groupMark) {
        this.code = code;
        this.decimalMark = decimalMark;
        this.groupMark = groupMark;
    }

    /** Vietnamese for a Vietnamese locale, English for every other. */
    public static Lang of(Locale locale) {
        return parse(locale.getLanguage()).orElse(EN);
    }

    public static Optional<Lang> parse(String code) {
        for (Lang lang : values()) {
            if (lang.code.equalsIgnoreCase(code)) {
                return Optional.of(lang);
            }
        }
        return Optional.empty();
    }

    public String code() {
        return code;
    }

    public Locale locale() {
        return Locale.forLanguageTag(code);
    }

    public char decimalMark() {
        return decimalMark;
    }

    public char groupMark() {
        return groupMark;
    }

    public Lang other() {
        return this == VI ? EN : VI;
    }
}
