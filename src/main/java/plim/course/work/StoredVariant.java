package plim.course.work;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The record of a variant that a student was given. Its seed is for staff alone.
 *
 * @param generation from 1; a fresh variant for the same student and item has the next
 * @param drawnRevisionId the revision that made its data
 * @param revisionId the revision whose parts weigh its score
 */
public record StoredVariant(
        long id,
        long itemId,
        long studentId,
        boolean practice,
        int generation,
        long problemId,
        long drawnRevisionId,
        long revisionId,
        long seed,
        Instant drawnAt,
        @Nullable Instant retiredAt) {}
