package plim.course.store;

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

    public DeletionCascade(Handle handle) {
        this.handle = handle;
        this.keys = new ForeignKeys(handle);
    }

    public void delete(String table, long id) {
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
        for (ForeignKeys.ForeignKey key : keys.dependentOn(table)) {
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
}
