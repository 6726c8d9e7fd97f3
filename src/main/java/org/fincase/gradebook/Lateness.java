package org.fincase.gradebook;

import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import org.fincase.attempt.Event;
import org.fincase.classroom.Schedule;

/** What each step of an attempt gained after the student's due time, folded from its events in order. */
final class Lateness {
    private final Schedule schedule;
    private final Map<String, Double> gained = new HashMap<>();
    private double before;

    Lateness(Schedule schedule) {
        this.schedule = schedule;
    }

    /** The marks are the attempt's automatic marks just after the event. */
    void add(Event.Kind kind, String stepId, Instant at, double marks) {
        if (kind == Event.Kind.RESTART) {
            gained.clear();
        } else if (schedule.isLate(at)) {
            gained.merge(stepId, marks - before, Double::sum);
        }
        before = marks;
    }

    Map<String, Double> gained() {
        return gained;
    }
}
