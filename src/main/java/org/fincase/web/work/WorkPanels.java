package org.fincase.web.work;

import java.time.Clock;
import java.util.List;
import org.fincase.attempt.Answering;
import org.fincase.attempt.Practice;
import org.fincase.attempt.Work;
import org.fincase.exercise.Variant;
import org.fincase.web.CurrentPerson;
import org.springframework.stereotype.Component;

/** Makes the student's page for a view. */
@Component
public class WorkPanels {
    private final Answering answering;
    private final Practice practice;
    private final CurrentPerson current;
    private final List<WorkAddOn> addOns;
    private final Clock clock;

    WorkPanels(Answering answering, Practice practice, CurrentPerson current, List<WorkAddOn> addOns, Clock clock) {
        this.answering = answering;
        this.practice = practice;
        this.current = current;
        this.addOns = addOns;
        this.clock = clock;
    }

    /** A page to try a variant on, with only the named steps if there are any. Nothing of it is stored. */
    public WorkPanel trial(Variant variant, List<String> focus) {
        return new WorkPanel(practice.trial(variant, focus), answering, current, clock);
    }

    WorkPanel of(Work work) {
        WorkPanel page = new WorkPanel(work, answering, current, clock);
        addOns.forEach(addOn -> addOn.panel(page).ifPresent(panel -> page.place(panel, addOn.place())));
        return page;
    }
}
