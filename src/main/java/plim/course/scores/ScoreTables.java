package plim.course.scores;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.math3.fraction.BigFraction;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import plim.course.Points;

/** The SQL behind {@link Scores}. Where a student's id may be null, null stands for the whole class. */
record ScoreTables(Handle handle) {

    /** The counted answers to one current, graded variant, by part. */
    record Work(long revisionId, Map<String, List<Attempt>> attempts) {}

    /** By student, then by item. */
    Map<Long, Map<Long, Work>> work(long assignmentId, @Nullable Long studentId) {
        Map<Long, Map<Long, Work>> work = new HashMap<>();
        return handle.select(
                        """
            SELECT v.student_id, v.item_id, v.revision_id, a.part_id, s.received_at, m.credit, m.status, a.options
            FROM item i
            JOIN variant v ON v.item_id = i.id
            JOIN submission s ON s.variant_id = v.id
            JOIN answer a ON a.submission_id = s.id
            JOIN mark m ON m.submission_id = a.submission_id AND m.part_id = a.part_id
            WHERE i.assignment_id = ? AND NOT v.practice AND v.retired_at IS NULL AND a.counted AND NOT m.superseded""" + only("v.student_id", studentId) + " ORDER BY s.id", arguments(assignmentId, studentId))
                .reduceResultSet(work, (all, row, context) -> {
                    long revisionId = row.getLong(3);
                    all.computeIfAbsent(row.getLong(1), student -> new HashMap<>())
                            .computeIfAbsent(row.getLong(2), item -> new Work(revisionId, new HashMap<>()))
                            .attempts()
                            .computeIfAbsent(row.getString(4), part -> new ArrayList<>())
                            .add(new Attempt(
                                    row.getObject(5, OffsetDateTime.class).toInstant(),
                                    Points.ofExact(row.getString(6)),
                                    row.getString(7).equals("PENDING"),
                                    row.getInt(8)));
                    return all;
                });
    }

    Map<String, BigFraction> partPoints(long revisionId) {
        return handle.select("SELECT part_id, points FROM revision_part WHERE revision_id = ?", revisionId)
                .map((row, context) -> Map.entry(row.getString(1), Points.ofExact(row.getString(2))))
                .collectToMap(Map.Entry::getKey, Map.Entry::getValue);
    }

    /** By student, then by item. */
    Map<Long, Map<Long, ItemScore>> itemScores(long assignmentId, @Nullable Long studentId) {
        return handle.select(
                        "SELECT s.* FROM item i JOIN item_score s ON s.item_id = i.id WHERE i.assignment_id = ?"
                                + only("s.student_id", studentId),
                        arguments(assignmentId, studentId))
                .mapTo(ItemScore.class)
                .collect(Collectors.groupingBy(
                        ItemScore::studentId, Collectors.toMap(ItemScore::itemId, score -> score)));
    }

    /** By student. */
    Map<Long, AssignmentScore> assignmentScores(long assignmentId, @Nullable Long studentId) {
        return handle.select(
                        "SELECT * FROM assignment_score WHERE assignment_id = ?" + only("student_id", studentId),
                        arguments(assignmentId, studentId))
                .mapTo(AssignmentScore.class)
                .collectToMap(AssignmentScore::studentId, score -> score);
    }

    /** Locks enrolments until the transaction ends, and gives their people. */
    List<Long> lock(long courseId, @Nullable Long studentId) {
        return handle.select(
                        "SELECT person_id FROM enrolment WHERE course_id = ?" + only("person_id", studentId)
                                + " ORDER BY person_id FOR UPDATE",
                        arguments(courseId, studentId))
                .mapTo(long.class)
                .list();
    }

    void save(ItemScore score, boolean exists) {
        handle.createUpdate(exists ? """
            UPDATE item_score SET earned = :earned, overridden = :overridden, excused = :excused,
                submitted = :submitted, pending = :pending, late = :late
            WHERE student_id = :studentId AND item_id = :itemId""" : """
            INSERT INTO item_score (student_id, item_id, earned, overridden, excused, submitted, pending, late)
            VALUES (:studentId, :itemId, :earned, :overridden, :excused, :submitted, :pending, :late)""").bindMethods(score).execute();
    }

    void save(AssignmentScore score, boolean exists) {
        handle.createUpdate(exists ? """
            UPDATE assignment_score SET earned = :earned, waived = :waived, overridden = :overridden,
                excused = :excused, submitted = :submitted, pending = :pending, late = :late
            WHERE assignment_id = :assignmentId AND student_id = :studentId""" : """
            INSERT INTO assignment_score
                (assignment_id, student_id, earned, waived, overridden, excused, submitted, pending, late)
            VALUES
                (:assignmentId, :studentId, :earned, :waived, :overridden, :excused, :submitted, :pending, :late)""").bindMethods(score).execute();
    }

    void log(GradeChange change) {
        handle.createUpdate("""
            INSERT INTO grade_change
                (course_id, student_id, assignment_id, subject, was, became, reason, changed_by, changed_at)
            VALUES
                (:courseId, :studentId, :assignmentId, :subject, :was, :became, :reason, :changedBy, :changedAt)""").bindMethods(change).execute();
    }

    private static String only(String column, @Nullable Long studentId) {
        return studentId == null ? "" : " AND " + column + " = ?";
    }

    private static Object[] arguments(long first, @Nullable Long studentId) {
        return studentId == null ? new Object[] {first} : new Object[] {first, studentId};
    }
}
