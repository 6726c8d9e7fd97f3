package org.fincase.exercise;

import java.util.Comparator;
import org.fincase.text.Lang;
import org.fincase.text.Message;
import org.fincase.text.Phrase;

/**
 * Something that an author should look at. A fault keeps an exercise from students; a note does not.
 *
 * @param file its name within the exercise's folder
 * @param line counted from 1
 * @param field a path in exercise.yaml, with lists counted from 0: {@code steps[2].formula}; or empty
 */
public record Finding(boolean isFault, String file, int line, String field, Message why) implements Phrase {
    static final Comparator<Finding> READING_ORDER =
            Comparator.comparing(Finding::file).thenComparingInt(Finding::line);

    static Finding inFile(String file, int line, Message why) {
        return new Finding(true, file, line, "", why);
    }

    /** In the form that editors jump from: {@code exercise.yaml:12: steps[2].formula: why}. */
    @Override
    public String in(Lang lang) {
        Message said = isFault ? why : Message.of("exercise.note", why);
        return file + ":" + line + ": " + (field.isEmpty() ? "" : field + ": ") + said.in(lang);
    }
}
