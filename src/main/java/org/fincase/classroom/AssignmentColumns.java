package org.fincase.classroom;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.fincase.storage.Times;
import org.jspecify.annotations.Nullable;

/** An assignment's settings to and from the columns of its row. */
final class AssignmentColumns {
    private AssignmentColumns() {}

    static Rules rules(ResultSet row) throws SQLException {
        return new Rules(
                Mode.valueOf(row.getString("mode")),
                row.getInt("tries"),
                row.getInt("choice_tries"),
                row.getDouble("retry_cost"),
                row.getDouble("hint_cost"),
                row.getDouble("follow_through_credit"),
                row.getBoolean("hints"),
                Solutions.valueOf(row.getString("solutions")),
                row.getBoolean("own_variants"),
                row.getBoolean("new_numbers"),
                row.getDouble("late_penalty"),
                row.getInt("time_limit_minutes"),
                row.getString("room_code"),
                row.getBoolean("one_device"),
                row.getBoolean("close_labs"),
                row.getBoolean("embargo_practice"),
                row.getBoolean("workbooks"),
                row.getDouble("model_share"));
    }

    /** From the three time columns whose names begin with the prefix. */
    static Schedule schedule(ResultSet row, String prefix) throws SQLException {
        return new Schedule(
                Times.readNullable(row, prefix + "opens_at"),
                Times.readNullable(row, prefix + "due_at"),
                Times.readNullable(row, prefix + "closes_at"));
    }

    static Map<String, @Nullable Object> of(AssignmentPlan plan) {
        Rules rules = plan.rules();
        Map<String, @Nullable Object> columns = of(plan.schedule());
        columns.put("title", plan.title());
        columns.put("weight", plan.weight());
        columns.put("published", plan.published());
        columns.put("mode", rules.mode().name());
        columns.put("tries", rules.tries());
        columns.put("choice_tries", rules.choiceTries());
        columns.put("retry_cost", rules.retryCost());
        columns.put("hint_cost", rules.hintCost());
        columns.put("follow_through_credit", rules.followThroughCredit());
        columns.put("hints", rules.hints());
        columns.put("solutions", rules.solutions().name());
        columns.put("own_variants", rules.ownVariants());
        columns.put("new_numbers", rules.newNumbers());
        columns.put("late_penalty", rules.latePenalty());
        columns.put("time_limit_minutes", rules.timeLimitMinutes());
        columns.put("room_code", rules.roomCode());
        columns.put("one_device", rules.oneDevice());
        columns.put("close_labs", rules.closeLabs());
        columns.put("embargo_practice", rules.embargoPractice());
        columns.put("workbooks", rules.workbooks());
        columns.put("model_share", rules.modelShare());
        return columns;
    }

    static Map<String, @Nullable Object> of(Schedule schedule) {
        Map<String, @Nullable Object> columns = new LinkedHashMap<>();
        columns.put("opens_at", Times.sql(schedule.opens()));
        columns.put("due_at", Times.sql(schedule.due()));
        columns.put("closes_at", Times.sql(schedule.closes()));
        return columns;
    }
}
