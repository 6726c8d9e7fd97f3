package org.fincase.storage;

import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Base64;
import org.jspecify.annotations.Nullable;

/** A table's column, whose values have one form as text whichever database holds them. */
record Column(String name, Kind kind, boolean identity) {
    enum Kind {
        TEXT,
        WHOLE,
        REAL,
        DECIMAL,
        TRUTH,
        TIME,
        BYTES;

        static Kind of(int jdbcType) {
            return switch (jdbcType) {
                case Types.VARCHAR, Types.CHAR -> TEXT;
                case Types.BIGINT, Types.INTEGER, Types.SMALLINT -> WHOLE;
                case Types.DOUBLE -> REAL;
                case Types.NUMERIC, Types.DECIMAL -> DECIMAL;
                case Types.BOOLEAN, Types.BIT -> TRUTH;
                // PostgreSQL's driver gives "timestamp with time zone" as the first.
                case Types.TIMESTAMP, Types.TIMESTAMP_WITH_TIMEZONE -> TIME;
                case Types.BINARY, Types.VARBINARY -> BYTES;
                default -> throw new IllegalStateException("Backups know no columns of JDBC type " + jdbcType);
            };
        }
    }

    @Nullable
    String read(ResultSet row, int place) throws SQLException {
        return print(kind == Kind.TIME ? row.getObject(place, OffsetDateTime.class) : row.getObject(place));
    }

    @Nullable
    String print(@Nullable Object value) {
        if (value == null) {
            return null;
        }
        return switch (kind) {
            case TEXT -> StorableText.of((String) value);
            // H2 has no negative zero, and adding zero drops it.
            case REAL -> Double.toString((Double) value + 0.0);
            case TIME -> ((OffsetDateTime) value).toInstant().toString();
            case BYTES -> Base64.getEncoder().encodeToString((byte[]) value);
            case WHOLE, DECIMAL, TRUTH -> value.toString();
        };
    }

    @Nullable
    Object parse(@Nullable String text) {
        if (text == null) {
            return null;
        }
        return switch (kind) {
            case TEXT -> StorableText.of(text);
            case WHOLE -> Long.valueOf(text);
            case REAL -> Double.valueOf(text);
            case DECIMAL -> new BigDecimal(text);
            case TRUTH -> Boolean.valueOf(text);
            case TIME -> Instant.parse(text).atOffset(ZoneOffset.UTC);
            case BYTES -> Base64.getDecoder().decode(text);
        };
    }
}
