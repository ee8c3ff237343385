package plim.course.scores;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import plim.course.assignments.Assignment;
import plim.course.assignments.Item;

/**
 * A line of the log of grade changes.
 *
 * @param subject what was changed: "Problem set 9, problem 2"
 * @param was the score as people read it: "3.5", "4 (override)", "missing" or "excused"
 */
public record GradeChange(
        long courseId,
        long studentId,
        @Nullable Long assignmentId,
        String subject,
        String was,
        String became,
        String reason,
        long changedBy,
        Instant changedAt) {

    static GradeChange of(
            Assignment assignment, @Nullable Item item, long studentId, String was, String became, Cause cause) {
        String subject = assignment.title() + (item == null ? "" : ", problem " + item.number());
        return new GradeChange(
                assignment.courseId(),
                studentId,
                assignment.id(),
                subject,
                was,
                became,
                cause.reason(),
                cause.personId(),
                cause.at());
    }
}
