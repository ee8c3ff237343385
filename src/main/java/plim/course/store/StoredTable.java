package plim.course.store;

import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/** A table as the database itself describes it, so that a backup covers every table without being told of any. */
record StoredTable(String name, List<Column> columns, List<String> primaryKey) {
    /** The type is one of {@link java.sql.Types}. */
    record Column(String name, int type, boolean generated) {}

    /** Every table but Flyway's own, each after the tables that it refers to. */
    static List<StoredTable> allOf(Connection connection) throws SQLException {
        DatabaseMetaData catalogue = connection.getMetaData();
        String schema = connection.getSchema();
        Map<String, SortedSet<String>> parents = new TreeMap<>();
        for (String table : texts(catalogue.getTables(null, schema, "%", new String[] {"TABLE"}), "TABLE_NAME")) {
            parents.put(table, new TreeSet<>(texts(catalogue.getImportedKeys(null, schema, table), "PKTABLE_NAME")));
        }
        parents.remove("flyway_schema_history");
        List<StoredTable> tables = new ArrayList<>();
        for (String table : parentsFirst(parents)) {
            tables.add(named(connection, table));
        }
        return tables;
    }

    static StoredTable named(Connection connection, String table) throws SQLException {
        DatabaseMetaData catalogue = connection.getMetaData();
        String schema = connection.getSchema();
        return new StoredTable(table, columns(catalogue, schema, table), primaryKey(catalogue, schema, table));
    }

    boolean holdsBytes() {
        return columns.stream().anyMatch(column -> column.type() == Types.BINARY || column.type() == Types.VARBINARY);
    }

    private static Set<String> parentsFirst(Map<String, SortedSet<String>> parents) {
        Set<String> ordered = new LinkedHashSet<>();
        while (ordered.size() < parents.size()) {
            int before = ordered.size();
            parents.forEach((table, its) -> {
                if (its.stream().allMatch(parent -> parent.equals(table) || ordered.contains(parent))) {
                    ordered.add(table);
                }
            });
            if (ordered.size() == before) {
                throw new IllegalStateException("The foreign keys form a cycle");
            }
        }
        return ordered;
    }

    private static List<Column> columns(DatabaseMetaData catalogue, String schema, String table) throws SQLException {
        List<Column> columns = new ArrayList<>();
        try (ResultSet rows = catalogue.getColumns(null, schema, table.replace("_", "\\_"), "%")) {
            while (rows.next()) {
                columns.add(new Column(
                        rows.getString("COLUMN_NAME"),
                        rows.getInt("DATA_TYPE"),
                        "YES".equals(rows.getString("IS_AUTOINCREMENT"))));
            }
        }
        return columns;
    }

    private static List<String> primaryKey(DatabaseMetaData catalogue, String schema, String table)
            throws SQLException {
        Map<Integer, String> key = new TreeMap<>();
        try (ResultSet rows = catalogue.getPrimaryKeys(null, schema, table)) {
            while (rows.next()) {
                key.put(rows.getInt("KEY_SEQ"), rows.getString("COLUMN_NAME"));
            }
        }
        return List.copyOf(key.values());
    }

    private static List<String> texts(ResultSet rows, String column) throws SQLException {
        try (rows) {
            List<String> texts = new ArrayList<>();
            while (rows.next()) {
                texts.add(rows.getString(column));
            }
            return texts;
        }
    }

    List<String> columnNames() {
        return columns.stream().map(Column::name).toList();
    }
}
