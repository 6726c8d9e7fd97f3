package org.fincase.gradebook;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import org.fincase.storage.Times;

/**
 * A mark that the staff gave a step: a reflection's, or an override of the marker's.
 *
 * @param credit the share of the step's marks
 */
public record StepMark(double credit, String remark, Instant at) {
    static StepMark read(ResultSet row) throws SQLException {
        return new StepMark(row.getDouble("credit"), row.getString("remark"), Times.read(row, "marked_at"));
    }

    /** Whether a reflection that was last saved at this time is the one that was marked. */
    boolean covers(Instant saved) {
        return !saved.isAfter(at);
    }
}
