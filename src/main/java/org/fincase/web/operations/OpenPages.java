package org.fincase.web.operations;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.server.ServiceInitEvent;
import com.vaadin.flow.server.VaadinRequest;
import com.vaadin.flow.server.VaadinServiceInitListener;
import java.util.Comparator;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/**
 * Bounds the pages that one browser holds open. Beyond that, the page that has been silent for longest is let go; if its
 * tab is still there, it loads again when it is next used.
 */
@Component
class OpenPages implements VaadinServiceInitListener {
    static final int MAX_FOR_VISITOR = 8;
    static final int MAX_SIGNED_IN = 30;

    /** The request's attribute that tells {@link VisitorSessions} what the session's pages hold. */
    static final String BYTES = OpenPages.class.getName();

    /** A whole faculty may be at the door at once, so those pages must not count as much as an exercise. */
    private static final Set<String> DOORS = Set.of("", "login", "join", "claim", "setup");

    private static final long DOOR_BYTES = 40 << 10;
    private static final long PAGE_BYTES = 300 << 10;

    @Override
    public void serviceInit(ServiceInitEvent event) {
        event.getSource().addUIInitListener(init -> opened(init.getUI()));
    }

    private static void opened(UI page) {
        boolean visitor = VaadinRequest.getCurrent().getUserPrincipal() == null;
        beside(page)
                .sorted(Comparator.comparingLong(
                                (UI other) -> other.getInternals().getLastHeartbeatTimestamp())
                        .thenComparingInt(UI::getUIId)
                        .reversed())
                .skip((visitor ? MAX_FOR_VISITOR : MAX_SIGNED_IN) - 1L)
                .toList()
                .forEach(UI::close);
        if (visitor) {
            weigh(page, "");
            page.addAfterNavigationListener(
                    arrival -> weigh(page, arrival.getLocation().getFirstSegment()));
        }
    }

    private static void weigh(UI page, String place) {
        long others = beside(page)
                .mapToLong(other ->
                        bytes(other.getInternals().getActiveViewLocation().getFirstSegment()))
                .sum();
        VaadinRequest.getCurrent().setAttribute(BYTES, others + bytes(place));
    }

    private static long bytes(String place) {
        return DOORS.contains(place) ? DOOR_BYTES : PAGE_BYTES;
    }

    private static Stream<UI> beside(UI page) {
        return page.getSession().getUIs().stream().filter(other -> !other.equals(page) && !other.isClosing());
    }
}
