package org.fincase.attempt;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import org.fincase.marking.Mark;
import org.jspecify.annotations.Nullable;

/**
 * What an event came to, kept beside it so that a class's mistakes can be counted without marking them again.
 *
 * @param reading the number that was read, for an answer of one cell
 */
record Outcome(
        @Nullable String verdict,
        @Nullable String mistake,
        @Nullable Double reading,
        double earned) {
    static Outcome of(Event event, Marks after) {
        if (event.kind() != Event.Kind.ANSWER || !after.isMarked(event.stepId())) {
            return new Outcome(null, null, null, after.earned());
        }
        Mark mark = after.sheet().step(event.stepId()).last().orElseThrow().mark();
        double number = mark.cells().size() == 1 ? mark.cells().get(0).number() : Double.NaN;
        return new Outcome(mark.verdict().name(), mark.mistake(), Double.isNaN(number) ? null : number, after.earned());
    }

    static Outcome read(ResultSet row) throws SQLException {
        return new Outcome(
                row.getString("verdict"),
                row.getString("mistake"),
                row.getObject("reading", Double.class),
                row.getDouble("earned"));
    }

    /** In the order of the table's columns. */
    List<@Nullable Object> columns() {
        return Arrays.asList(verdict, mistake, reading, earned);
    }
}
