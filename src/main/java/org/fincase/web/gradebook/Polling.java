package org.fincase.web.gradebook;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.shared.Registration;
import org.fincase.text.Refusal;

/** Keeps part of a page up to date for as long as it is shown. */
final class Polling {
    private static final int EVERY_MILLIS = 5_000;
    private static final int GRADES_PER_MILLI = 2;

    private Polling() {}

    /**
     * If the update is refused, as when the reader has left the course, the page is loaded again and says why.
     *
     * @param grades how many an update works out. More are updated less often, to leave the server to the students
     */
    static void whileShown(Component part, int grades, Runnable update) {
        part.addAttachListener(attached -> {
            UI page = attached.getUI();
            page.setPollInterval(EVERY_MILLIS + grades / GRADES_PER_MILLI);
            Registration polls = page.addPollListener(_poll -> {
                try {
                    update.run();
                } catch (Refusal refusal) {
                    page.setPollInterval(-1);
                    page.getPage().reload();
                }
            });
            part.addDetachListener(detached -> {
                polls.remove();
                page.setPollInterval(-1);
                detached.unregisterListener();
            });
        });
    }
}
