package org.fincase.attempt;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import org.fincase.storage.Times;

/** One thing that happened in an attempt. Its marks are a pure function of its variant and its events. */
public record Event(Kind kind, String stepId, List<String> cells, Instant at) {
    public Event {
        cells = List.copyOf(cells);
    }

    public enum Kind {
        /** The cells are the raw text. */
        ANSWER,
        HINT,
        /** The student saw the step's solution. */
        REVEAL,
        /** The one cell is the share of the step's answer, from 0 to 1, that is a live formula in a workbook. */
        MODEL,
        /** Marking starts afresh, as when a reopened exam is handed in again. It has no step. */
        RESTART
    }

    /** A row of {@code answer_draft}, as the answer that it would be, at the time that it was saved. */
    public static Event draft(ResultSet row) throws SQLException {
        return new Event(
                Kind.ANSWER,
                row.getString("step_id"),
                Cells.parse(row.getString("cells")),
                Times.read(row, "saved_at"));
    }

    static Event of(Kind kind, String stepId, Instant at) {
        return new Event(kind, stepId, List.of(), at);
    }
}
