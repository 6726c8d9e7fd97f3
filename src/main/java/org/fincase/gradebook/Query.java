package org.fincase.gradebook;

import java.sql.ResultSet;
import java.sql.SQLException;

/** A student's question about how a step was marked. The reply is empty until there is one. */
public record Query(long id, long attemptId, String stepId, String question, String reply) {
    static Query read(ResultSet row) throws SQLException {
        return new Query(
                row.getLong("id"),
                row.getLong("attempt_id"),
                row.getString("step_id"),
                row.getString("question"),
                row.getString("reply"));
    }

    public boolean isOpen() {
        return reply.isEmpty();
    }
}
