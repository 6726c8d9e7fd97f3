package org.fincase.account;

import java.util.regex.Pattern;
import org.fincase.text.Accents;
import org.fincase.text.Message;
import org.fincase.text.Refusal;

/** Short texts that people type or paste, made fit to store: one line, composed accents, nothing invisible. */
public final class Typed {
    public static final int MAX_NAME = 120;

    private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");
    private static final Pattern GAPS = Pattern.compile("[\\p{Z}\\p{Cc}]+");

    private Typed() {}

    public static String tidy(String typed) {
        String visible = INVISIBLE.matcher(typed).replaceAll("");
        return Accents.compose(GAPS.matcher(visible).replaceAll(" ").strip());
    }

    public static String optional(String typed, Message field, int most) {
        String text = tidy(typed);
        if (text.length() > most) {
            throw Refusal.of("account.field.tooLong", field, most);
        }
        return text;
    }

    public static String required(String typed, Message field, int most) {
        String text = optional(typed, field, most);
        if (text.isEmpty()) {
            throw Refusal.of("account.field.empty", field);
        }
        return text;
    }

    public static String name(String typed) {
        return required(typed, Message.of("account.name"), MAX_NAME);
    }
}
