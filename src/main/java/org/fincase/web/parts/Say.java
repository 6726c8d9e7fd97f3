package org.fincase.web.parts;

import com.vaadin.flow.component.UI;
import java.time.Instant;
import java.time.ZoneId;
import org.fincase.text.Lang;
import org.fincase.text.Message;
import org.fincase.text.Moment;
import org.fincase.text.Phrase;

/** Words in the language of the page that is being built. */
public final class Say {
    private Say() {}

    public static Lang lang() {
        UI page = UI.getCurrent();
        return page == null ? Lang.EN : Lang.of(page.getLocale());
    }

    public static String of(String key, Object... args) {
        return Message.of(key, args).in(lang());
    }

    public static String of(Phrase phrase) {
        return phrase.in(lang());
    }

    /** A date and time, with the zone named. */
    public static String time(Instant instant, ZoneId zone) {
        return of(new Moment(instant, zone));
    }
}
