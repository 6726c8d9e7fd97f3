package org.fincase.account;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.time.OffsetDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.fincase.storage.Database;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Service;

/** All that the site holds about a person, as JSON. Times are in UTC, and files in Base64. */
@Service
public class DataExport {
    private static final PersonalData ACCOUNT = new PersonalData(
            "account", "select name, login, role, sso_identity, disabled, created_at from person where id = :person");

    private final Database database;
    private final ObjectProvider<PersonalData> sections;

    DataExport(Database database, ObjectProvider<PersonalData> sections) {
        this.database = database;
        this.sections = sections;
    }

    /** For the person themselves, or an administrator. */
    public byte[] of(Person who, long personId) {
        if (who.id() != personId) {
            Administration.require(who);
        }
        Map<String, Object> export = new TreeMap<>();
        export.put(ACCOUNT.section(), rows(ACCOUNT, personId));
        sections.forEach(section -> export.put(section.section(), rows(section, personId)));
        try {
            return new ObjectMapper().writerWithDefaultPrettyPrinter().writeValueAsBytes(export);
        } catch (JsonProcessingException e) {
            throw new IllegalStateException(e);
        }
    }

    private List<Map<String, @Nullable Object>> rows(PersonalData section, long personId) {
        return database.sql()
                .sql(section.query())
                .param("person", personId)
                .query((row, _n) -> fields(row))
                .list();
    }

    private static Map<String, @Nullable Object> fields(ResultSet row) throws SQLException {
        ResultSetMetaData columns = row.getMetaData();
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        for (int column = 1; column <= columns.getColumnCount(); column++) {
            Object value = row.getObject(column);
            if (value instanceof Timestamp time) {
                value = time.toInstant().toString();
            } else if (value instanceof OffsetDateTime time) {
                value = time.toInstant().toString();
            }
            fields.put(columns.getColumnLabel(column).toLowerCase(Locale.ROOT), value);
        }
        return fields;
    }
}
