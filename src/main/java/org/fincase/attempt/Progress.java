package org.fincase.attempt;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.StringJoiner;
import org.fincase.storage.Times;
import org.jspecify.annotations.Nullable;

/**
 * Where an attempt stands, as it is stored beside its events so that a gradebook need not mark them again.
 *
 * @param answered how many steps have an answer
 * @param earned the automatic marks, before any late penalty
 * @param credits each step's share of its mark; a step that earns nothing is left out
 * @param workedAt when the student last did anything; null if they have not
 */
public record Progress(
        int answered,
        double earned,
        Map<String, Double> credits,
        @Nullable Instant workedAt) {

    private static final Double WHOLE = 1.0;

    /** Reads the columns of the {@code progress} table. */
    public static Progress read(ResultSet row) throws SQLException {
        Map<String, Double> credits = new HashMap<>();
        for (String credit : row.getString("credits").split(" ", -1)) {
            int equals = credit.indexOf('=');
            if (equals > 0) {
                String share = credit.substring(equals + 1);
                credits.put(credit.substring(0, equals), share.equals("1") ? WHOLE : Double.valueOf(share));
            }
        }
        return new Progress(
                row.getInt("answered"),
                row.getDouble("earned"),
                Collections.unmodifiableMap(credits),
                Times.readNullable(row, "worked_at"));
    }

    static String write(Map<String, Double> credits) {
        StringJoiner written = new StringJoiner(" ");
        credits.forEach((step, credit) -> {
            if (credit > 0) {
                written.add(step + "=" + (credit == 1 ? "1" : credit.toString()));
            }
        });
        return written.toString();
    }
}
