package plim.course.planning;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import plim.course.assignments.Assignment;
import plim.course.store.Database;

/** Lists an assignment's extensions for staff. */
public final class Extensions {
    /** A stored extension, with the names of its student (null for a section) and of who granted it. */
    public record Granted(
            long id,
            @Nullable String student,
            @Nullable String section,
            @Nullable Instant opensAt,
            @Nullable Instant dueAt,
            @Nullable Instant closesAt,
            int extraMinutes,
            String reason,
            String grantor) {}

    private final Database database;

    public Extensions(Database database) {
        this.database = database;
    }

    public List<Granted> of(Assignment assignment) {
        return database.read(handle ->
                handle.select("""
            SELECT x.id, s.name AS student, c.name AS section, x.opens_at, x.due_at, x.closes_at, x.extra_minutes, x.reason, g.name AS grantor
            FROM extension x JOIN person g ON g.id = x.granted_by LEFT JOIN person s ON s.id = x.student_id
            LEFT JOIN section c ON c.id = x.section_id
            WHERE x.assignment_id = ? ORDER BY x.id""", assignment.id()).mapTo(Granted.class).list());
    }
}
