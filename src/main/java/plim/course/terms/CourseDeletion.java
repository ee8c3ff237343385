package plim.course.terms;

import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import plim.course.Course;
import plim.course.Refusal;
import plim.course.accounts.Courses;
import plim.course.changes.Changes;
import plim.course.store.Database;

/**
 * Deletes a course with all that belongs to it. It follows the database's own foreign keys, so that it covers every table
 * without being told of any. Accounts belong to the server, and stay.
 */
public final class CourseDeletion {
    /** What would be lost, for the page that asks. */
    public record Holdings(int students, int submissions, int typedScores, int problems) {
        public boolean hasWork() {
            return submissions > 0 || typedScores > 0;
        }
    }

    /** The child's columns refer to the parent's. */
    private record ForeignKey(String child, List<String> childColumns, List<String> parentColumns) {}

    private final Database database;

    public CourseDeletion(Database database) {
        this.database = database;
    }

    public Holdings holdings(long courseId) {
        return database.read(handle -> handle.createQuery("""
                SELECT (SELECT COUNT(*) FROM enrolment WHERE course_id = :id AND role = 'STUDENT') AS students,
                    (SELECT COUNT(*) FROM problem p JOIN variant v ON v.problem_id = p.id JOIN submission s ON s.variant_id = v.id
                     WHERE p.course_id = :id) AS submissions,
                    (SELECT COUNT(*) FROM typed_column c JOIN typed_score s ON s.column_id = c.id WHERE c.course_id = :id) AS typed_scores,
                    (SELECT COUNT(*) FROM problem WHERE course_id = :id) AS problems""")
                .bind("id", courseId)
                .mapTo(Holdings.class)
                .one());
    }

    /** A course with students' work must be archived first, so that none arrives between the question and the answer. */
    public void delete(long courseId, String typedTitle) {
        database.update(handle -> {
            new Changes(database).lockAll(courseId);
            Course course = new Courses(database).get(courseId);
            if (!course.archived() && holdings(courseId).hasWork()) {
                throw new Refusal("This course holds students' work. Archive it first.");
            }
            if (!course.title().equals(typedTitle.strip())) {
                throw new Refusal("Type the course's title exactly, to show that you mean this one.");
            }
            String problems = "(SELECT id FROM problem WHERE course_id = " + courseId + ")";
            List<String> files = handle.select(
                            "SELECT DISTINCT f.digest FROM revision r JOIN revision_file f ON f.revision_id = r.id WHERE r.problem_id IN "
                                    + problems)
                    .mapTo(String.class)
                    .list();
            // An item that was taken out of its assignment is tied to the course only by its problems.
            List<Long> items = handle.select(
                            "SELECT DISTINCT item_id FROM item_problem WHERE problem_id IN " + problems)
                    .mapTo(long.class)
                    .list();
            if (!items.isEmpty()) {
                delete(
                        handle,
                        "item",
                        "id IN (" + items.stream().map(String::valueOf).collect(Collectors.joining(", ")) + ")");
            }
            delete(handle, "course", "id = " + courseId);
            handle.execute("DELETE FROM outbox WHERE course_id = ?", courseId);
            handle.execute(
                    "DELETE FROM sent_form WHERE path LIKE ? AND location IS NOT NULL", "/courses/" + courseId + "/%");
            files.forEach(digest -> handle.execute(
                    "DELETE FROM attachment WHERE digest = ? AND NOT EXISTS (SELECT 1 FROM revision_file WHERE digest = ?)",
                    digest,
                    digest));
        });
    }

    /** Deletes the rows that meet the condition, after all that refer to them. The condition holds no text of a user's. */
    private static void delete(Handle handle, String table, String condition) {
        if (handle.select("SELECT 1 FROM " + table + " WHERE " + condition + " LIMIT 1")
                .mapTo(int.class)
                .findOne()
                .isEmpty()) {
            return;
        }
        for (ForeignKey key : keysTo(handle, table)) {
            delete(
                    handle,
                    key.child(),
                    "(%s) IN (SELECT %s FROM %s WHERE %s)"
                            .formatted(
                                    String.join(", ", key.childColumns()),
                                    String.join(", ", key.parentColumns()),
                                    table,
                                    condition));
        }
        handle.execute("DELETE FROM " + table + " WHERE " + condition);
    }

    private static Collection<ForeignKey> keysTo(Handle handle, String table) {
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
        return keys.values();
    }
}
