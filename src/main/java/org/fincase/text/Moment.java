package org.fincase.text;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** A time as it reads in a zone, with the zone named: "8 Mar 2027, 23:59 (GMT+7)" or "23:59 08/03/2027 (GMT+7)". */
public record Moment(Instant instant, ZoneId zone) implements Phrase {
    private static final DateTimeFormatter VIETNAMESE =
            DateTimeFormatter.ofPattern("HH:mm dd/MM/uuuu '('O')'", Locale.ENGLISH);
    private static final DateTimeFormatter ENGLISH =
            DateTimeFormatter.ofPattern("d MMM uuuu, HH:mm '('O')'", Locale.ENGLISH);

    @Override
    public String in(Lang lang) {
        return (lang == Lang.VI ? VIETNAMESE : ENGLISH).format(instant.atZone(zone));
    }
}
