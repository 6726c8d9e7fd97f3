package org.fincase.web.parts;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.notification.Notification;
import com.vaadin.flow.component.notification.Notification.Position;
import com.vaadin.flow.component.notification.NotificationVariant;
import java.util.Locale;

/** A sentence that needs attention: in the page, or for a few seconds on top of it. */
public final class Notice extends Div {
    private static final int DONE_MILLIS = 4_000;
    private static final int PROBLEM_MILLIS = 10_000;

    public enum Tone {
        INFO,
        GOOD,
        WARN,
        BAD
    }

    public Notice(Tone tone, String words) {
        addClassNames("notice", tone.name().toLowerCase(Locale.ROOT));
        getElement().setAttribute("role", tone == Tone.BAD ? "alert" : "status");
        setText(words);
    }

    public static void done(String words) {
        Notification.show(words, DONE_MILLIS, Position.BOTTOM_CENTER)
                .addThemeVariants(NotificationVariant.LUMO_CONTRAST);
    }

    public static void problem(String words) {
        Notification shown = Notification.show(words, PROBLEM_MILLIS, Position.TOP_CENTER, true);
        shown.addThemeVariants(NotificationVariant.LUMO_ERROR);
    }
}
