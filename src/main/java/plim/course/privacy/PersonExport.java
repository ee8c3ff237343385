package plim.course.privacy;

import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.time.OffsetDateTime;
import java.util.Base64;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import plim.course.Person;
import plim.course.store.Database;
import plim.course.store.ForeignKeys;

/** Collects the rows that plim holds on one person. */
public final class PersonExport {
    /** What would let a reader sign in, or work out the keys of a variant. */
    private static final Pattern SECRET = Pattern.compile(".*_hash|.*secret|verifier|nonce|seed|draw");

    /** The tables that give a title to an id, by the column that holds such ids. */
    private static final Map<String, String> TITLED = Map.of(
            "course_id", "SELECT title FROM course WHERE id = ?",
            "assignment_id", "SELECT title FROM assignment WHERE id = ?",
            "column_id", "SELECT title FROM typed_column WHERE id = ?",
            "problem_id", "SELECT path FROM problem WHERE id = ?",
            "section_id", "SELECT name FROM section WHERE id = ?");

    /**
     * Each is by table, and a row is by column, with no entry for a null.
     *
     * @param own the account, and every row that would go with it
     * @param asStaff by table and column, the id and the times of each row in which the person acted on others
     * @param titles by column, what the ids in their own rows stand for
     */
    public record Holdings(
            SortedMap<String, Set<Map<String, Object>>> own,
            SortedMap<String, List<Map<String, Object>>> asStaff,
            SortedMap<String, Map<Object, String>> titles) {}

    private final Handle handle;
    private final boolean withFiles;
    private final ForeignKeys keys;
    private final Holdings found = new Holdings(new TreeMap<>(), new TreeMap<>(), new TreeMap<>());

    private PersonExport(Handle handle, boolean withFiles) {
        this.withFiles = withFiles;
        this.handle = handle;
        this.keys = new ForeignKeys(handle);
    }

    public static Holdings of(Database database, Person person) {
        return database.read(handle -> new PersonExport(handle, true).collect(person));
    }

    /** The same rows without their bytes, which may be too many for memory. */
    public static Holdings withoutFiles(Database database, Person person) {
        return database.read(handle -> new PersonExport(handle, false).collect(person));
    }

    private Holdings collect(Person person) {
        keep("person", select("person", "id = ?", person.id()));
        for (PersonReference reference : PersonReference.all(keys)) {
            List<Map<String, Object>> rows = select(reference.table(), reference.column() + " = ?", person.id());
            if (reference.own()) {
                keepWithDependents(reference.table(), rows);
            } else if (!rows.isEmpty()) {
                rows.forEach(row -> row.keySet().removeIf(name -> !name.equals("id") && !name.endsWith("_at")));
                found.asStaff().put(reference.table() + "." + reference.column(), rows);
            }
        }
        for (UnlinkedRows rows : UnlinkedRows.of(person)) {
            keep(rows.table(), select(rows.table(), rows.condition(), rows.value()));
        }
        TITLED.forEach(this::addTitles);
        return found;
    }

    private void keepWithDependents(String table, List<Map<String, Object>> rows) {
        keep(table, rows);
        for (Map<String, Object> row : rows) {
            for (ForeignKeys.ForeignKey key : keys.dependentOn(table)) {
                Object[] values = key.parentColumns().stream().map(row::get).toArray();
                String condition = String.join(" = ? AND ", key.childColumns()) + " = ?";
                keepWithDependents(key.child(), select(key.child(), condition, values));
            }
        }
    }

    private void keep(String table, List<Map<String, Object>> rows) {
        for (Map<String, Object> row : rows) {
            Map<String, Object> shown = new LinkedHashMap<>(row);
            shown.replaceAll((name, value) -> SECRET.matcher(name).matches() ? "(withheld)" : value);
            found.own().computeIfAbsent(table, name -> new LinkedHashSet<>()).add(shown);
        }
    }

    private void addTitles(String column, String query) {
        found.own().values().stream()
                .flatMap(Collection::stream)
                .map(row -> row.get(column))
                .filter(Objects::nonNull)
                .distinct()
                .forEach(id -> handle.select(query, id)
                        .mapTo(String.class)
                        .findOne()
                        .ifPresent(title -> found.titles()
                                .computeIfAbsent(column, name -> new LinkedHashMap<>())
                                .put(id, title)));
    }

    private List<Map<String, Object>> select(String table, String condition, Object... values) {
        return handle.select("SELECT * FROM " + table + " WHERE " + condition, values)
                .map((result, context) -> row(result))
                .list();
    }

    private Map<String, Object> row(ResultSet result) throws SQLException {
        ResultSetMetaData columns = result.getMetaData();
        Map<String, Object> row = new LinkedHashMap<>();
        for (int i = 1; i <= columns.getColumnCount(); i++) {
            Object cell = cell(result, i, columns.getColumnType(i));
            if (cell != null) {
                row.put(columns.getColumnName(i), cell);
            }
        }
        return row;
    }

    private @Nullable Object cell(ResultSet result, int index, int type) throws SQLException {
        if (result.getObject(index) == null) {
            return null;
        }
        return switch (type) {
            case Types.BINARY, Types.VARBINARY ->
                withFiles ? Base64.getEncoder().encodeToString(result.getBytes(index)) : null;
            case Types.TIMESTAMP, Types.TIMESTAMP_WITH_TIMEZONE ->
                result.getObject(index, OffsetDateTime.class).toInstant().toString();
            default -> result.getObject(index);
        };
    }
}
