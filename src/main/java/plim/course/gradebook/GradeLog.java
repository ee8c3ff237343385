package plim.course.gradebook;

import java.time.Instant;
import java.util.List;
import plim.course.Enrolment;
import plim.course.assignments.Assignment;
import plim.course.store.Database;
import plim.problem.SearchWords;

/** Reads the log of grade changes, newest first. */
public final class GradeLog {
    /** A change, with the names of the student and of who made it. */
    public record Entry(
            long studentId,
            String student,
            String subject,
            String was,
            String became,
            String reason,
            String author,
            Instant changedAt) {}

    private static final String ENTRIES = """
            SELECT g.student_id, s.name AS student, g.subject, g.was, g.became, g.reason, a.name AS author, g.changed_at
            FROM grade_change g JOIN person s ON s.id = g.student_id JOIN person a ON a.id = g.changed_by
            WHERE g.course_id = ?\s""";

    private final Database database;

    public GradeLog(Database database) {
        this.database = database;
    }

    public List<Entry> ofCourse(long courseId, long skip, int limit) {
        return select("ORDER BY g.id DESC LIMIT ? OFFSET ?", courseId, limit, skip);
    }

    /** Only the changes with these words in their student, subject, values, reason or author. */
    public List<Entry> search(long courseId, SearchWords words, long skip, int limit) {
        if (words.isEmpty()) {
            return ofCourse(courseId, skip, limit);
        }
        return database.read(handle -> handle.select(ENTRIES + "ORDER BY g.id DESC", courseId)
                .mapTo(Entry.class)
                .withStream(entries -> entries.filter(entry -> words.areIn(
                                entry.student(),
                                entry.subject(),
                                entry.was(),
                                entry.became(),
                                entry.reason(),
                                entry.author()))
                        .skip(skip)
                        .limit(limit)
                        .toList()));
    }

    public List<Entry> of(Enrolment student) {
        return select(
                "AND g.student_id = ? ORDER BY g.id DESC",
                student.courseId(),
                student.person().id());
    }

    public List<Entry> of(Enrolment student, Assignment assignment) {
        return select(
                "AND g.student_id = ? AND g.assignment_id = ? ORDER BY g.id DESC",
                student.courseId(),
                student.person().id(),
                assignment.id());
    }

    private List<Entry> select(String rest, Object... arguments) {
        return database.read(handle ->
                handle.select(ENTRIES + rest, arguments).mapTo(Entry.class).list());
    }
}
