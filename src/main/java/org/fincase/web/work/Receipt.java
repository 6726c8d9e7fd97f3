package org.fincase.web.work;

import java.time.ZoneId;
import org.fincase.attempt.Conditions;
import org.fincase.attempt.Sitting;
import org.fincase.attempt.Stage;
import org.fincase.attempt.Work;
import org.fincase.classroom.Solutions;
import org.fincase.text.Moment;
import org.fincase.web.parts.Notice;
import org.fincase.web.parts.Say;
import org.jspecify.annotations.Nullable;

/** Tells a student how their work on an assignment ended, and what is still to come. */
final class Receipt {
    private Receipt() {}

    static Notice of(Work work, ZoneId zone) {
        Conditions conditions = work.conditions();
        Sitting sitting = work.seat() == null ? null : work.seat().sitting();
        String words = ending(sitting, conditions, zone);
        if (!conditions.verdicts()) {
            words += " " + Say.of("work.awaiting-release");
        } else if (!conditions.solutionsOpen() && conditions.rules().solutions() != Solutions.NEVER) {
            boolean onRelease = conditions.rules().solutions() == Solutions.ON_RELEASE;
            words += " " + Say.of(onRelease ? "work.solutions.on-release" : "work.solutions.after-close");
        }
        boolean received = conditions.stage() == Stage.HANDED_IN || (sitting != null && conditions.isTimed());
        return new Notice(received ? Notice.Tone.GOOD : Notice.Tone.INFO, words);
    }

    /** Work that has timed out reads the same before it is collected and after. */
    private static String ending(@Nullable Sitting sitting, Conditions conditions, ZoneId zone) {
        if (sitting == null) {
            return Say.of("work.missed");
        }
        if (conditions.isTimed()
                && conditions.ends() != null
                && (sitting.handedInAt() == null || sitting.handedInAt().equals(conditions.ends()))) {
            return Say.of("work.timed-out", new Moment(conditions.ends(), zone));
        }
        return sitting.handedInAt() == null
                ? Say.of("work.closed")
                : Say.of("work.handed-in", new Moment(sitting.handedInAt(), zone));
    }
}
