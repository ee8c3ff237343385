package plim.course.work;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import plim.course.scores.Attempt;
import plim.problem.part.Mark;
import plim.problem.part.Status;

/**
 * A stored answer to one part, with the mark that now stands.
 *
 * @param automatic whether it was a draft, handed in at the end of an exam
 * @param counted whether it used an attempt; an unreadable answer does not
 * @param options of a choice; 0 for other kinds
 * @param revisionId the revision under which it was marked
 * @param markerId who marked it; null for the grader
 */
public record Answer(
        long submissionId,
        Instant receivedAt,
        boolean automatic,
        String partId,
        String typed,
        boolean counted,
        int options,
        Mark mark,
        long revisionId,
        @Nullable Long markerId,
        Review review) {

    /** Whether the student has asked staff to look at it. */
    public enum Review {
        NONE,
        REQUESTED,
        RESOLVED
    }

    public Answer marked(Mark anew, long underRevisionId, @Nullable Long byMarkerId) {
        return new Answer(
                submissionId,
                receivedAt,
                automatic,
                partId,
                typed,
                counted,
                options,
                anew,
                underRevisionId,
                byMarkerId,
                review);
    }

    public Attempt attempt() {
        return new Attempt(receivedAt, mark.credit(), mark.status() == Status.PENDING, options);
    }
}
