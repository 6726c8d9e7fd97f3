package org.fincase.web.work;

import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.UnorderedList;
import java.time.Instant;
import java.time.ZoneId;
import org.fincase.attempt.Admission;
import org.fincase.attempt.Sitting;
import org.fincase.attempt.Stage;
import org.fincase.attempt.Work;
import org.fincase.classroom.Rules;
import org.fincase.classroom.Schedule;
import org.fincase.text.Moment;
import org.fincase.text.Quantity;
import org.fincase.text.Unit;
import org.fincase.web.parts.Assets;
import org.fincase.web.parts.Say;
import org.jspecify.annotations.Nullable;

/** The terms that a student works under, in a few words each. */
final class TermsList extends UnorderedList {
    private TermsList() {
        Assets.use("step.css", "work.css");
        addClassName("terms");
    }

    static TermsList practice(Work work) {
        TermsList list = new TermsList();
        list.add(new ListItem(Say.of(work.exercise().topic().label())));
        list.say(work.attempt().isStored() ? "work.terms.practice" : "work.terms.visitor");
        if (work.exercise().varies()) {
            list.say(work.variant().number() == 0 ? "work.terms.published" : "work.terms.own");
        }
        return list;
    }

    static TermsList of(Admission admission) {
        TermsList list = new TermsList();
        list.times(admission);
        Rules rules = admission.terms().rules();
        if (admission.stage().isOver()) {
            return list;
        }
        admission.terms().timeLimit().ifPresent(limit -> list.say("work.terms.limit", limit.toMinutes()));
        if (rules.isExam()) {
            list.say("work.terms.exam");
        } else if (rules.tries() != Rules.UNLIMITED) {
            list.say("work.terms.tries", rules.tries());
        }
        if (!rules.isExam()) {
            list.share("work.terms.retry-cost", rules.retryCost());
        }
        list.share("work.terms.model", rules.modelShare());
        if (rules.followThroughCredit() < 1) {
            list.say("work.terms.follow-through", Quantity.of(rules.followThroughCredit(), Unit.PERCENT));
        }
        if (rules.oneDevice()) {
            list.say("work.terms.one-device");
        }
        return list;
    }

    private void times(Admission admission) {
        ZoneId zone = admission.course().zone();
        Schedule schedule = admission.seat().preview()
                ? admission.assignment().schedule()
                : admission.terms().schedule();
        Sitting sitting = admission.seat().sitting();
        if (sitting != null && sitting.reopenedUntil() != null && admission.stage() == Stage.OPEN) {
            time("work.terms.reopened", sitting.reopenedUntil(), zone);
            return;
        }
        if (admission.stage() == Stage.NOT_YET_OPEN) {
            time("work.terms.opens", schedule.opens(), zone);
        }
        time("work.terms.due", schedule.due(), zone);
        Instant closes = schedule.closes();
        double penalty = admission.terms().rules().latePenalty();
        if (closes != null && schedule.isLate(closes) && penalty > 0) {
            say("work.terms.late", new Moment(closes, zone), Quantity.of(penalty, Unit.PERCENT));
        } else if (closes != null && !closes.equals(schedule.due())) {
            time("work.terms.closes", closes, zone);
        } else if (closes == null && schedule.due() != null) {
            share("work.terms.late-for-ever", penalty);
        }
    }

    private void time(String key, @Nullable Instant time, ZoneId zone) {
        if (time != null) {
            say(key, new Moment(time, zone));
        }
    }

    private void share(String key, double share) {
        if (share > 0) {
            say(key, Quantity.of(share, Unit.PERCENT));
        }
    }

    private void say(String key, Object... args) {
        add(new ListItem(Say.of(key, args)));
    }
}
