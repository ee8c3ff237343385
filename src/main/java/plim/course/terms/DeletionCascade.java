package plim.course.terms;

import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;

/**
 * Deletes a row after all that refer to it. It follows the database's own foreign keys, so it covers every table without
 * being told of any. Each statement looks up one key: nested subqueries took minutes on H2.
 */
final class DeletionCascade {
    /** The child's columns refer to the parent's. */
    private record ForeignKey(String child, List<String> childColumns, List<String> parentColumns) {}

    private final Handle handle;
    private final Map<String, List<ForeignKey>> keysByParent = new HashMap<>();

    DeletionCascade(Handle handle) {
        this.handle = handle;
    }

    void delete(String table, long id) {
        delete(table, List.of("id"), List.of(List.of(id)));
    }

    /** Deletes the rows in which the columns have any of these values. */
    private void delete(String table, List<String> columns, List<List<Object>> values) {
        String from = " FROM " + table + " WHERE " + String.join(" = ? AND ", columns) + " = ?";
        if (values.isEmpty()
                || handle.select("SELECT 1 FROM " + table + " LIMIT 1")
                        .mapTo(int.class)
                        .findOne()
                        .isEmpty()) {
            return;
        }
        Map<List<String>, List<List<Object>>> referenced = new HashMap<>();
        for (ForeignKey key : keysByParent.computeIfAbsent(table, this::keysTo)) {
            delete(
                    key.child(),
                    key.childColumns(),
                    referenced.computeIfAbsent(
                            key.parentColumns(),
                            wanted -> wanted.equals(columns) ? values : select(wanted, from, values)));
        }
        try (PreparedBatch batch = handle.prepareBatch("DELETE" + from)) {
            values.forEach(row -> batch.add(row.toArray()));
            batch.execute();
        }
    }

    private List<List<Object>> select(List<String> wanted, String from, List<List<Object>> values) {
        String query = "SELECT " + String.join(", ", wanted) + from;
        List<List<Object>> found = new ArrayList<>();
        for (List<Object> row : values) {
            found.addAll(handle.select(query, row.toArray())
                    .map((result, context) -> {
                        List<Object> cells = new ArrayList<>();
                        for (String column : wanted) {
                            cells.add(result.getObject(column));
                        }
                        return cells;
                    })
                    .list());
        }
        return found;
    }

    private List<ForeignKey> keysTo(String table) {
        Connection connection = handle.getConnection();
        Map<String, ForeignKey> keys = new TreeMap<>();
        try (ResultSet rows = connection.getMetaData().getExportedKeys(null, connection.getSchema(), table)) {
            while (rows.next()) {
                String child = rows.getString("FKTABLE_NAME");
                if (!child.equals(table) && rows.getInt("DELETE_RULE") != DatabaseMetaData.importedKeySetNull) {
                    ForeignKey key = keys.computeIfAbsent(
                            child + " " + rows.getString("FK_NAME"),
                            name -> new ForeignKey(child, new ArrayList<>(), new ArrayList<>()));
                    key.childColumns().add(rows.getString("FKCOLUMN_NAME"));
                    key.parentColumns().add(rows.getString("PKCOLUMN_NAME"));
                }
            }
        } catch (SQLException e) {
            throw new IllegalStateException("The foreign keys to " + table + " could not be read", e);
        }
        return List.copyOf(keys.values());
    }
}
