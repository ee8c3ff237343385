package plim.course.assignments;

import java.time.Instant;
import plim.course.Refusal;

/** Work is on time from {@code opens} to {@code due}, and late until {@code closes}, ends included. */
public record Schedule(Instant opens, Instant due, Instant closes) {
    public Schedule {
        if (!opens.isBefore(due)) {
            throw new Refusal("An assignment must open before it is due.");
        }
        if (closes.isBefore(due)) {
            throw new Refusal("An assignment cannot close before it is due.");
        }
    }
}
