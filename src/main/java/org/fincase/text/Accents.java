package org.fincase.text;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Makes words comparable however their accents were typed. */
public final class Accents {
    private static final Pattern MARKS = Pattern.compile("\\p{M}+");

    private Accents() {}

    /** Lower case without accents: "Cổ Đông" becomes "co dong". */
    public static String fold(String words) {
        String decomposed = Normalizer.normalize(words.toLowerCase(Locale.ROOT), Normalizer.Form.NFD);
        return MARKS.matcher(decomposed).replaceAll("").replace('đ', 'd').replace('ð', 'd');
    }

    /** Accents joined to their letters, which is how text is stored. */
    public static String compose(String words) {
        return Normalizer.normalize(words, Normalizer.Form.NFC);
    }
}
