package plim.course.terms;

import java.util.List;
import plim.course.Course;
import plim.course.Refusal;
import plim.course.accounts.Courses;
import plim.course.changes.Changes;
import plim.course.store.Database;
import plim.course.store.DeletionCascade;

/**
 * Deletes a course with all that belongs to it. Accounts belong to the server, and stay.
 */
public final class CourseDeletion {
    /** What would be lost, for the page that asks. */
    public record Holdings(int students, int submissions, int typedScores, int problems) {
        public boolean hasWork() {
            return submissions > 0 || typedScores > 0;
        }
    }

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
            List<String> files =
                    handle.select("""
        SELECT DISTINCT f.digest FROM problem p JOIN revision r ON r.problem_id = p.id
        JOIN revision_file f ON f.revision_id = r.id WHERE p.course_id = ?""", courseId).mapTo(String.class).list();
            // An item that was taken out of its assignment is tied to the course only by its problems.
            List<Long> items = handle.select(
                            "SELECT DISTINCT t.item_id FROM problem p JOIN item_problem t ON t.problem_id = p.id WHERE p.course_id = ?",
                            courseId)
                    .mapTo(long.class)
                    .list();
            var cascade = new DeletionCascade(handle);
            items.forEach(item -> cascade.delete("item", item));
            cascade.delete("course", courseId);
            handle.execute("DELETE FROM outbox WHERE course_id = ?", courseId);
            handle.execute(
                    "DELETE FROM sent_form WHERE path LIKE ? AND location IS NOT NULL", "/courses/" + courseId + "/%");
            files.forEach(digest -> handle.execute(
                    "DELETE FROM attachment WHERE digest = ? AND NOT EXISTS (SELECT 1 FROM revision_file WHERE digest = ?)",
                    digest,
                    digest));
        });
    }
}
