package org.fincase.web.course;

import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.UnorderedList;
import java.util.Objects;
import org.fincase.classroom.Assignment;
import org.fincase.classroom.Rules;
import org.fincase.classroom.Schedule;
import org.fincase.classroom.Solutions;
import org.fincase.text.Message;
import org.fincase.text.Quantity;
import org.fincase.text.Unit;
import org.fincase.web.parts.Say;

/** An assignment's rules, as a list of short sentences. */
final class RulesSummary extends UnorderedList {
    RulesSummary(Assignment assignment) {
        addClassName("rules");
        Rules rules = assignment.rules();
        say(true, rules.ownVariants() ? "assignment.rule.ownVariants" : "assignment.says.published");
        say(rules.newNumbers(), "assignment.rule.newNumbers");
        say(rules.timeLimitMinutes() > 0, "assignment.says.timeLimit", rules.timeLimitMinutes());
        say(rules.isExam(), "assignment.says.noVerdicts");
        say(!rules.isExam(), "assignment.says.tries", tries(rules.tries()), tries(rules.choiceTries()));
        say(!rules.isExam() && rules.retryCost() > 0, "assignment.says.retryCost", percent(rules.retryCost()));
        say(
                true,
                !rules.hints()
                        ? "assignment.says.noHints"
                        : rules.hintCost() > 0 ? "assignment.says.hintCost" : "assignment.says.freeHints",
                percent(rules.hintCost()));
        say(rules.followThroughCredit() < 1, "assignment.says.followThrough", percent(rules.followThroughCredit()));
        say(
                rules.latePenalty() > 0 && acceptsLateWork(assignment.schedule()),
                "assignment.says.late",
                percent(rules.latePenalty()));
        say(true, "assignment.says.solutions", label(rules.solutions()));
        say(rules.embargoPractice(), "assignment.says.embargo");
        say(rules.workbooks(), "assignment.says.workbooks");
        say(rules.modelShare() > 0, "assignment.says.modelShare", percent(rules.modelShare()));
        say(rules.oneDevice(), "assignment.rule.oneDevice");
        say(rules.closeLabs(), "assignment.says.closeLabs");
    }

    static Message label(Solutions when) {
        return Message.of(
                switch (when) {
                    case ALWAYS -> "assignment.solutions.always";
                    case AFTER_CLOSE -> "assignment.solutions.afterClose";
                    case ON_RELEASE -> "assignment.solutions.onRelease";
                    case NEVER -> "assignment.solutions.never";
                });
    }

    private void say(boolean applies, String key, Object... args) {
        if (applies) {
            add(new ListItem(Say.of(key, args)));
        }
    }

    private static boolean acceptsLateWork(Schedule schedule) {
        return schedule.due() != null && !Objects.equals(schedule.due(), schedule.closes());
    }

    private static Object tries(int tries) {
        return tries == Rules.UNLIMITED ? Message.of("assignment.says.unlimited") : tries;
    }

    private static Quantity percent(double share) {
        return Quantity.of(share, Unit.PERCENT);
    }
}
