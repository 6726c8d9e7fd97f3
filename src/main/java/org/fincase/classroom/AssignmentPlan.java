package org.fincase.classroom;

import java.util.List;
import java.util.Set;
import org.fincase.account.Secrets;
import org.fincase.account.Typed;
import org.fincase.text.Message;
import org.fincase.text.Refusal;

/** What a lecturer asks for, when setting an assignment or changing it. */
public record AssignmentPlan(
        String title, double weight, List<String> exerciseIds, Rules rules, Schedule schedule, boolean published) {
    public static final int MAX_TITLE = 200;
    public static final int MAX_EXERCISES = 30;
    public static final int MAX_WEIGHT = 1000;
    public static final int MAX_TRIES = 99;
    public static final int MAX_MINUTES = 24 * 60;
    public static final int MAX_ROOM_CODE = 30;
    private static final int MIN_ROOM_CODE = 4;

    public AssignmentPlan {
        exerciseIds = List.copyOf(exerciseIds);
    }

    /** The plan with its texts tidied, or a Refusal that names the first thing wrong with it. */
    AssignmentPlan checked() {
        if (exerciseIds.isEmpty() || exerciseIds.size() > MAX_EXERCISES) {
            throw Refusal.of("assignment.refused.exercises", MAX_EXERCISES);
        }
        if (Set.copyOf(exerciseIds).size() < exerciseIds.size()) {
            throw Refusal.of("assignment.refused.repeatedExercise");
        }
        String tidyTitle = Typed.required(title, Message.of("assignment.title"), MAX_TITLE);
        within("assignment.weight", weight, MAX_WEIGHT);
        within("assignment.rule.tries", rules.tries(), MAX_TRIES);
        within("assignment.rule.choiceTries", rules.choiceTries(), MAX_TRIES);
        within("assignment.rule.timeLimit", rules.timeLimitMinutes(), MAX_MINUTES);
        within("assignment.rule.retryCost", rules.retryCost() * 100, 100);
        within("assignment.rule.hintCost", rules.hintCost() * 100, 100);
        within("assignment.rule.followThrough", rules.followThroughCredit() * 100, 100);
        within("assignment.rule.latePenalty", rules.latePenalty() * 100, 100);
        within("assignment.rule.modelShare", rules.modelShare() * 100, 100);
        schedule.requireInOrder();
        if (rules.embargoPractice() && schedule.closes() == null) {
            throw Refusal.of("assignment.refused.endlessEmbargo");
        }
        if (rules.isExam() && (rules.solutions() == Solutions.ALWAYS || rules.newNumbers())) {
            throw Refusal.of("assignment.refused.openExam");
        }
        String code = Typed.optional(rules.roomCode(), Message.of("assignment.rule.roomCode"), MAX_ROOM_CODE);
        if (!code.isEmpty() && Secrets.plainCode(code).length() < MIN_ROOM_CODE) {
            throw Refusal.of("assignment.refused.shortRoomCode", MIN_ROOM_CODE);
        }
        return new AssignmentPlan(
                tidyTitle, weight, exerciseIds, rules.with(draft -> draft.roomCode = code), schedule, published);
    }

    static void within(String field, double value, int most) {
        if (Double.isNaN(value) || value < 0 || value > most) {
            throw Refusal.of("assignment.refused.range", Message.of(field), most);
        }
    }
}
