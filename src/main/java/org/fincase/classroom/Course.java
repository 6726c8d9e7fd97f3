package org.fincase.classroom;

import java.io.Serializable;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.ZoneId;

/** One class for one term. Its times are shown in its zone. The term may be empty. */
public record Course(long id, String title, String term, ZoneId zone, String joinCode, boolean joinOpen)
        implements Serializable {
    public static final ZoneId USUAL_ZONE = ZoneId.of("Asia/Ho_Chi_Minh");

    static Course read(ResultSet row) throws SQLException {
        return new Course(
                row.getLong("id"),
                row.getString("title"),
                row.getString("term"),
                ZoneId.of(row.getString("time_zone")),
                row.getString("join_code"),
                row.getBoolean("join_open"));
    }

    public String fullTitle() {
        return term.isEmpty() ? title : title + " · " + term;
    }
}
