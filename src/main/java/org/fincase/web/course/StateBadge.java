package org.fincase.web.course;

import com.vaadin.flow.component.html.Span;
import java.time.Instant;
import org.fincase.classroom.Assignment;
import org.fincase.classroom.Schedule;
import org.fincase.web.parts.Say;

/** Where an assignment stands now, for a student with no extension. */
final class StateBadge extends Span {
    StateBadge(Assignment assignment, Instant now) {
        Schedule schedule = assignment.schedule();
        if (!assignment.published()) {
            show("warn", "assignment.state.hidden");
        } else if (!schedule.hasOpened(now)) {
            show("info", "assignment.state.upcoming");
        } else if (!schedule.hasClosed(now)) {
            show("good", schedule.isLate(now) ? "assignment.state.late" : "assignment.state.open");
        } else if (!assignment.usualTerms().showsVerdicts()) {
            show("warn", "assignment.state.unreleased");
        } else {
            show("closed", "assignment.state.closed");
        }
    }

    private void show(String tone, String key) {
        addClassNames("badge", tone);
        setText(Say.of(key));
    }
}
