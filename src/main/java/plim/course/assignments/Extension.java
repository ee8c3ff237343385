package plim.course.assignments;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import plim.course.Refusal;

/**
 * More time for a student or a section: exactly one of the two is set. It never takes time away.
 *
 * @param extraMinutes added to an exam's time limit, and to its dates unless new ones are given
 */
public record Extension(
        @Nullable Long studentId,
        @Nullable String section,
        @Nullable Instant dueAt,
        @Nullable Instant closesAt,
        int extraMinutes,
        String reason) {

    public Extension {
        if ((studentId == null) == (section == null)) {
            throw new Refusal("Choose a student or a section.");
        }
        if (extraMinutes < 0) {
            throw new Refusal("Extra time cannot be negative.");
        }
        if (dueAt == null && closesAt == null && extraMinutes == 0) {
            throw new Refusal("Give a later date or some extra time.");
        }
        if (dueAt != null && closesAt != null && closesAt.isBefore(dueAt)) {
            throw new Refusal("An assignment cannot close before it is due.");
        }
    }

    public boolean covers(long student, @Nullable String studentsSection) {
        return studentId != null ? studentId == student : Objects.equals(section, studentsSection);
    }

    Instant due(Schedule schedule) {
        return dueAt != null ? dueAt : schedule.due().plus(Duration.ofMinutes(extraMinutes));
    }

    Instant closes(Schedule schedule) {
        Instant closes = closesAt != null ? closesAt : schedule.closes().plus(Duration.ofMinutes(extraMinutes));
        return Collections.max(List.of(closes, due(schedule)));
    }
}
