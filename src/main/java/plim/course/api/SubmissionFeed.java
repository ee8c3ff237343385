package plim.course.api;

import static java.util.stream.Collectors.groupingBy;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import plim.course.store.Database;

/** An assignment's submissions for a grade, in the order of their ids, a page at a time. */
public final class SubmissionFeed {
    /** {@code replaced} is set if the student has since been given a fresh variant. */
    public record Entry(
            long id,
            long studentId,
            long itemId,
            String problem,
            Instant receivedAt,
            boolean automatic,
            boolean replaced) {}

    /** An answer with its current mark. */
    public record Marked(
            long submissionId,
            String partId,
            String typed,
            boolean counted,
            String status,
            BigFraction credit,
            @Nullable Long markerId) {}

    private final Database database;

    public SubmissionFeed(Database database) {
        this.database = database;
    }

    public List<Entry> after(long assignmentId, long submissionId, int most) {
        return database.read(handle -> handle.select("""
                SELECT s.id, v.student_id, v.item_id, p.path AS problem, s.received_at, s.automatic,
                       v.retired_at IS NOT NULL AS replaced
                FROM item i JOIN variant v ON v.item_id = i.id JOIN submission s ON s.variant_id = v.id
                JOIN problem p ON p.id = v.problem_id
                WHERE i.assignment_id = ? AND NOT v.practice AND s.id > ? ORDER BY s.id LIMIT ?""", assignmentId, submissionId, most)
                .mapTo(Entry.class)
                .list());
    }

    /** By submission. */
    public Map<Long, List<Marked>> answersOf(List<Entry> entries) {
        return entries.isEmpty()
                ? Map.of()
                : database.read(handle -> answers(handle, entries)).stream().collect(groupingBy(Marked::submissionId));
    }

    private static List<Marked> answers(Handle handle, List<Entry> entries) {
        return handle.createQuery("""
                SELECT a.submission_id, a.part_id, a.typed, a.counted, m.status, m.credit, m.marker_id
                FROM answer a JOIN mark m ON m.submission_id = a.submission_id AND m.part_id = a.part_id
                WHERE a.submission_id IN (<ids>) AND NOT m.superseded ORDER BY a.submission_id, a.part_id""")
                .bindList("ids", entries.stream().map(Entry::id).toList())
                .mapTo(Marked.class)
                .list();
    }
}
