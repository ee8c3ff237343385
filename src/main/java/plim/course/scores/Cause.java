package plim.course.scores;

import java.time.Instant;
import plim.course.Refusal;

/** Who changed a grade, when and why. */
public record Cause(long personId, Instant at, String reason) {
    public Cause {
        if (reason.isBlank()) {
            throw new Refusal("Give a reason. It is kept in the log of grade changes.");
        }
    }
}
