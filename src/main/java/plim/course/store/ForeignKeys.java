package plim.course.store;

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

/** The foreign keys as the database itself describes them, so that code can cover every table without a list of any. */
public final class ForeignKeys {
    /** The child's columns refer to the parent's. With {@code setsNull}, the child outlives its parent. */
    public record ForeignKey(String child, List<String> childColumns, List<String> parentColumns, boolean setsNull) {}

    private final Handle handle;
    private final Map<String, List<ForeignKey>> byParent = new HashMap<>();

    public ForeignKeys(Handle handle) {
        this.handle = handle;
    }

    /** All that refer to the table. */
    public List<ForeignKey> to(String table) {
        return byParent.computeIfAbsent(table, this::read);
    }

    /** Those whose rows, in other tables, cannot outlive the table's. */
    public List<ForeignKey> dependentOn(String table) {
        return to(table).stream()
                .filter(key -> !key.child().equals(table) && !key.setsNull())
                .toList();
    }

    private List<ForeignKey> read(String table) {
        Connection connection = handle.getConnection();
        Map<String, ForeignKey> keys = new TreeMap<>();
        try (ResultSet rows = connection.getMetaData().getExportedKeys(null, connection.getSchema(), table)) {
            while (rows.next()) {
                String child = rows.getString("FKTABLE_NAME");
                boolean setsNull = rows.getInt("DELETE_RULE") == DatabaseMetaData.importedKeySetNull;
                ForeignKey key = keys.computeIfAbsent(
                        child + " " + rows.getString("FK_NAME"),
                        name -> new ForeignKey(child, new ArrayList<>(), new ArrayList<>(), setsNull));
                key.childColumns().add(rows.getString("FKCOLUMN_NAME"));
                key.parentColumns().add(rows.getString("PKCOLUMN_NAME"));
            }
        } catch (SQLException e) {
            throw new IllegalStateException("The foreign keys to " + table + " could not be read", e);
        }
        return List.copyOf(keys.values());
    }
}
