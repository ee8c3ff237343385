package plim.course.assignments;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A student's one go at a timed exam.
 *
 * @param finishedAt set if they ended it early
 * @param collected whether the drafts that they left have been handed in
 */
public record Sitting(
        long assignmentId,
        long studentId,
        Instant startedAt,
        @Nullable Instant finishedAt,
        boolean collected) {}
