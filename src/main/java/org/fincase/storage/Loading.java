package org.fincase.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MappingIterator;
import java.io.IOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.fincase.text.Refusal;
import org.h2.jdbc.JdbcConnection;
import org.jspecify.annotations.Nullable;

/** Puts a backup's rows into empty tables, then reads every table back and compares it with what the file held. */
final class Loading {
    private final BackupFile backup;
    private final Connection target;
    private @Nullable JsonNode line;

    Loading(BackupFile backup, Connection target) {
        this.backup = backup;
        this.target = target;
    }

    /** The same rows give the same sum in any order. */
    private static final class Checksum {
        long rows;
        long sum;

        void add(List<@Nullable String> row) {
            StringBuilder text = new StringBuilder();
            row.forEach(cell -> text.append(cell == null ? "-" : cell.length() + ":" + cell));
            sum += UUID.nameUUIDFromBytes(text.toString().getBytes(UTF_8)).getLeastSignificantBits();
            rows++;
        }
    }

    /** On PostgreSQL it is one transaction. */
    Restoring.Count run() throws SQLException, IOException {
        target.setAutoCommit(false);
        Map<String, StoredTable> waiting = new HashMap<>();
        StoredTable.all(target).forEach(table -> waiting.put(table.name(), table));
        int tables = waiting.size();
        long rows = 0;
        try (MappingIterator<JsonNode> lines = backup.lines()) {
            lines.nextValue();
            advance(lines);
            while (line != null) {
                StoredTable table = waiting.remove(line.path("table").asText());
                List<String> columns =
                        line.path("columns").valueStream().map(JsonNode::asText).toList();
                if (table == null || !table.columnNames().equals(columns)) {
                    throw backup.damaged("table " + line.path("table").asText());
                }
                rows += verify(table, insert(table, lines));
                continueIdentities(table);
            }
        } catch (IllegalArgumentException | DateTimeException badValue) {
            throw backup.damaged(Faults.cause(badValue));
        }
        if (!waiting.isEmpty()) {
            throw backup.damaged("table " + Collections.min(waiting.keySet()));
        }
        target.commit();
        return new Restoring.Count(tables, rows);
    }

    private Checksum insert(StoredTable table, MappingIterator<JsonNode> lines) throws SQLException, IOException {
        List<Column> columns = table.columns();
        String insert = "insert into " + table.name() + " (" + String.join(", ", table.columnNames()) + ") values ("
                + String.join(", ", Collections.nCopies(columns.size(), "?")) + ")";
        Checksum given = new Checksum();
        int batch = table.batch();
        try (PreparedStatement statement = target.prepareStatement(insert)) {
            for (advance(lines); line != null && line.isArray(); advance(lines)) {
                List<@Nullable String> row = new ArrayList<>();
                for (Column column : columns) {
                    Object value = column.parse(line.path(row.size()).textValue());
                    row.add(column.print(value));
                    statement.setObject(row.size(), value);
                }
                statement.addBatch();
                given.add(row);
                if (given.rows % batch == 0) {
                    send(statement);
                }
            }
            send(statement);
        }
        return given;
    }

    /** H2 is slow in one vast transaction, and needs none: its file is put in place only when it is whole. */
    private void send(PreparedStatement batch) throws SQLException {
        batch.executeBatch();
        if (target.isWrapperFor(JdbcConnection.class)) {
            target.commit();
        }
    }

    private long verify(StoredTable table, Checksum given) throws SQLException, IOException {
        Checksum stored = new Checksum();
        table.read(target, stored::add);
        if (stored.rows != given.rows || stored.sum != given.sum) {
            throw Refusal.of("storage.restore.differs", table.name());
        }
        return stored.rows;
    }

    private void continueIdentities(StoredTable table) throws SQLException {
        for (Column column : table.columns()) {
            if (column.identity()) {
                try (Statement statement = target.createStatement()) {
                    ResultSet highest =
                            statement.executeQuery("select max(" + column.name() + ") from " + table.name());
                    highest.next();
                    statement.execute("alter table " + table.name() + " alter column " + column.name()
                            + " restart with " + (highest.getLong(1) + 1));
                }
            }
        }
    }

    private void advance(MappingIterator<JsonNode> lines) throws IOException {
        line = lines.hasNextValue() ? lines.nextValue() : null;
    }
}
