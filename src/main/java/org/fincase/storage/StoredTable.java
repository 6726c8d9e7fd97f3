package org.fincase.storage;

import java.io.IOException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A table as the database itself describes it, so that a new migration needs no change to backups. */
record StoredTable(String name, List<Column> columns) {
    interface RowReader {
        void take(List<@Nullable String> row) throws IOException;
    }

    /** The site's tables, each after those that it refers to. */
    static List<StoredTable> all(Connection connection) throws SQLException {
        Set<String> ordered = new LinkedHashSet<>();
        Set<String> met = new TreeSet<>(Set.of(Schema.HISTORY));
        for (String name : names(connection)) {
            place(connection, name, met, ordered);
        }
        List<StoredTable> tables = new ArrayList<>();
        for (String name : ordered) {
            tables.add(describe(connection, name.toLowerCase(Locale.ROOT)));
        }
        return tables;
    }

    /** Of every table in the connection's schema, as the database spells them. */
    static Set<String> names(Connection connection) throws SQLException {
        Set<String> names = new TreeSet<>();
        String schema = connection.getSchema();
        try (ResultSet found = connection.getMetaData().getTables(null, schema, "%", new String[] {"TABLE"})) {
            while (found.next()) {
                names.add(found.getString("TABLE_NAME"));
            }
        }
        return names;
    }

    List<String> columnNames() {
        return columns.stream().map(Column::name).toList();
    }

    /** How many rows to hold in memory at once. A row with a file in it may be megabytes. */
    int batch() {
        return columns.stream().anyMatch(column -> column.kind() == Column.Kind.BYTES) ? 4 : 1_000;
    }

    void read(Connection connection, RowReader reader) throws SQLException, IOException {
        try (Statement statement = connection.createStatement()) {
            statement.setFetchSize(batch());
            ResultSet rows = statement.executeQuery("select " + String.join(", ", columnNames()) + " from " + name);
            while (rows.next()) {
                List<@Nullable String> row = new ArrayList<>(columns.size());
                for (Column column : columns) {
                    row.add(column.read(rows, row.size() + 1));
                }
                reader.take(row);
            }
        }
    }

    private static void place(Connection connection, String name, Set<String> met, Set<String> ordered)
            throws SQLException {
        if (!met.add(name)) {
            return;
        }
        Set<String> parents = new TreeSet<>();
        try (ResultSet keys = connection.getMetaData().getImportedKeys(null, connection.getSchema(), name)) {
            while (keys.next()) {
                parents.add(keys.getString("PKTABLE_NAME"));
            }
        }
        for (String parent : parents) {
            place(connection, parent, met, ordered);
        }
        ordered.add(name);
    }

    private static StoredTable describe(Connection connection, String name) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet none = statement.executeQuery("select * from " + name + " where 1 = 0")) {
            ResultSetMetaData shape = none.getMetaData();
            List<Column> columns = new ArrayList<>();
            for (int place = 1; place <= shape.getColumnCount(); place++) {
                columns.add(new Column(
                        shape.getColumnName(place).toLowerCase(Locale.ROOT),
                        Column.Kind.of(shape.getColumnType(place)),
                        shape.isAutoIncrement(place)));
            }
            return new StoredTable(name, columns);
        }
    }
}
