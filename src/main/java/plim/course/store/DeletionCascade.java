package plim.course.store;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;

/**
 * Deletes a row after all that refer to it. It follows the database's own foreign keys, so it covers every table without
 * being told of any. Each statement looks up one key: nested subqueries took minutes on H2.
 */
public final class DeletionCascade {
    private final Handle handle;
    private final ForeignKeys keys;
    private final Map<String, List<String>> keysOfLargeRows = new HashMap<>();

    public DeletionCascade(Handle handle) {
        this.handle = handle;
        this.keys = new ForeignKeys(handle);
    }

    public void delete(String table, long id) {
        delete(table, List.of("id"), List.of(List.of(id)));
    }

    /** Deletes the rows in which the columns have any of these values. */
    private void delete(String table, List<String> columns, List<List<Object>> values) {
        String from = from(table, columns);
        if (values.isEmpty()
                || handle.select("SELECT 1 FROM " + table + " LIMIT 1")
                        .mapTo(int.class)
                        .findOne()
                        .isEmpty()) {
            return;
        }
        Map<List<String>, List<List<Object>>> referenced = new HashMap<>();
        for (ForeignKeys.ForeignKey key : keys.dependentOn(table)) {
            delete(
                    key.child(),
                    key.childColumns(),
                    referenced.computeIfAbsent(
                            key.parentColumns(),
                            wanted -> wanted.equals(columns) ? values : select(wanted, from, values)));
        }
        List<String> rowKey = keysOfLargeRows.computeIfAbsent(table, this::keyIfRowsAreLarge);
        if (rowKey.isEmpty()) {
            execute("DELETE" + from, values);
        } else {
            execute("DELETE" + from(table, rowKey), select(rowKey, from, values));
        }
    }

    /** H2 holds in memory all the rows that one statement deletes, so rows with bytes in them go one at a time. */
    private List<String> keyIfRowsAreLarge(String name) {
        try {
            StoredTable table = StoredTable.named(handle.getConnection(), name);
            return table.holdsBytes() ? table.primaryKey() : List.of();
        } catch (SQLException e) {
            throw new IllegalStateException("The columns of " + name + " could not be read", e);
        }
    }

    private void execute(String statement, List<List<Object>> values) {
        try (PreparedBatch batch = handle.prepareBatch(statement)) {
            values.forEach(row -> batch.add(row.toArray()));
            batch.execute();
        }
    }

    private static String from(String table, List<String> columns) {
        return " FROM " + table + " WHERE " + String.join(" = ? AND ", columns) + " = ?";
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
}
