package plim.course.scores;

import java.time.Instant;
import plim.course.Refusal;
import plim.course.ShortText;

/** Who changed a grade, when and why. */
public record Cause(long personId, Instant at, String reason) {
    private static final int LONGEST_REASON = 2_000;

    public Cause {
        reason = ShortText.optional("A reason", reason, LONGEST_REASON);
        if (reason.isBlank()) {
            throw new Refusal("Give a reason. It is kept in the log of grade changes.");
        }
    }
}
