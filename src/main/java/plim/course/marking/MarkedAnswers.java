package plim.course.marking;

import java.time.Instant;
import java.util.List;
import java.util.OptionalLong;
import org.apache.commons.math3.fraction.BigFraction;
import plim.course.store.Database;

/** Lists the marks by staff that stand. */
public final class MarkedAnswers {
    private static final String MARKED = """
            FROM staff_mark h
            JOIN mark m ON m.id = h.mark_id
            JOIN submission s ON s.id = m.submission_id
            JOIN variant v ON v.id = s.variant_id
            JOIN item i ON i.id = v.item_id
            JOIN assignment a ON a.id = i.assignment_id
            JOIN person p ON p.id = v.student_id
            JOIN person w ON w.id = m.marker_id
            JOIN revision r ON r.id = m.revision_id
            JOIN revision_part q ON q.revision_id = m.revision_id AND q.part_id = m.part_id
            WHERE a.course_id = ? AND NOT m.superseded AND v.retired_at IS NULL""";

    /**
     * One mark.
     *
     * @param full the part's own points
     */
    public record Marked(
            long submissionId,
            String partId,
            long problemId,
            String problem,
            int partNumber,
            long studentId,
            String student,
            BigFraction credit,
            BigFraction full,
            String remark,
            long markerId,
            String marker,
            Instant markedAt) {
        public BigFraction points() {
            return credit.multiply(full);
        }

        /** Names its part in a filter. */
        public String pile() {
            return problemId + "-" + partId;
        }
    }

    private final Database database;

    public MarkedAnswers(Database database) {
        this.database = database;
    }

    /** The newest first. With a line's id, only the marks that tick it. */
    public List<Marked> of(long courseId, OptionalLong line) {
        String all = """
                SELECT m.submission_id, m.part_id, v.problem_id, r.title AS problem, q.ordinal AS part_number, v.student_id,
                    p.name AS student, m.credit, q.points AS "full", h.remark, m.marker_id, w.name AS marker, m.marked_at
                """ + MARKED;
        String order = " ORDER BY m.id DESC";
        return database.read(handle -> (line.isEmpty()
                        ? handle.select(all + order, courseId)
                        : handle.select(
                                all + " AND m.id IN (SELECT mark_id FROM rubric_tick WHERE line_id = ?)" + order,
                                courseId,
                                line.getAsLong()))
                .mapTo(Marked.class)
                .list());
    }
}
