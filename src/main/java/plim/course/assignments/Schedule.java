package plim.course.assignments;

import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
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

    /** A deadline of 23:59 includes all of that minute. It ends on the last microsecond, which is what databases keep. */
    public static Instant endOfMinute(Instant time) {
        return time.truncatedTo(ChronoUnit.MINUTES).plus(1, ChronoUnit.MINUTES).minus(1, ChronoUnit.MICROS);
    }

    /** Every date moves by whole days and keeps its time on the wall clock, across daylight saving. */
    public Schedule shifted(long days, ZoneId zone) {
        UnaryOperator<Instant> shift = time -> time.atZone(zone).plusDays(days).toInstant();
        return new Schedule(shift.apply(opens), shift.apply(due), shift.apply(closes));
    }

    /** With each of these dates that is later than its own. */
    Schedule extendedTo(Instant otherDue, Instant otherCloses) {
        return new Schedule(
                opens,
                Collections.max(List.of(due, otherDue)),
                Collections.max(List.of(closes, otherDue, otherCloses)));
    }
}
