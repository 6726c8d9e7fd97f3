package org.fincase.tabular;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import org.fincase.text.Lang;
import org.fincase.text.Phrase;

/** A date that cannot be misread: {@code 09/02/2021} in Vietnamese, {@code 9 Feb 2021} in English. */
public record Day(LocalDate date) implements Phrase {
    public static Day of(int epochDay) {
        return new Day(LocalDate.ofEpochDay(epochDay));
    }

    @Override
    public String in(Lang lang) {
        return date.format(DateTimeFormatter.ofPattern(lang == Lang.VI ? "dd/MM/yyyy" : "d MMM yyyy", lang.locale()));
    }
}
