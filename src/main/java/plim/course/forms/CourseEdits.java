package plim.course.forms;

import java.util.Collection;
import java.util.Optional;
import plim.course.NotFound;
import plim.course.store.Database;

/**
 * Numbers the edits to a course, and remembers the latest edit of each subject. A subject is any name for a thing that
 * a form overwrites. A form is stale if one of its subjects has a higher number than its page carried.
 */
public final class CourseEdits {
    private final Database database;

    public CourseEdits(Database database) {
        this.database = database;
    }

    /** Makes other edits to the course wait until the transaction ends. Take it before any student's lock. */
    public void lock(long courseId) {
        // On PostgreSQL, FOR UPDATE would also block inserts that refer to the course.
        if (database.write(handle -> handle.execute("UPDATE course SET title = title WHERE id = ?", courseId)) == 0) {
            throw new NotFound();
        }
    }

    /** The number of the latest edit. Read it before anything that the page shows. */
    public long version(long courseId) {
        return database.read(handle -> handle.select("SELECT version FROM course_version WHERE course_id = ?", courseId)
                        .mapTo(long.class)
                        .findOne())
                .orElse(0L);
    }

    /** The name of whoever edited the subject after that version, if anyone did. */
    public Optional<String> editorSince(long courseId, String subject, long version) {
        return database.read(handle -> handle.select("""
                        SELECT p.name FROM last_edit e JOIN person p ON p.id = e.editor_id
                        WHERE e.course_id = ? AND e.subject = ? AND e.version > ?""", courseId, subject, version)
                .mapTo(String.class)
                .findOne());
    }

    /** Records one edit of all these subjects. */
    public void record(long courseId, Collection<String> subjects, long editorId) {
        if (subjects.isEmpty()) {
            return;
        }
        database.update(handle -> {
            lock(courseId);
            long version = version(courseId) + 1;
            if (handle.execute("UPDATE course_version SET version = ? WHERE course_id = ?", version, courseId) == 0) {
                handle.execute("INSERT INTO course_version VALUES (?, ?)", courseId, version);
            }
            for (String subject : subjects) {
                handle.execute("DELETE FROM last_edit WHERE course_id = ? AND subject = ?", courseId, subject);
                handle.execute("INSERT INTO last_edit VALUES (?, ?, ?, ?)", courseId, subject, version, editorId);
            }
        });
    }
}
