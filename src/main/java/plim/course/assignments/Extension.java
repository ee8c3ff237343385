package plim.course.assignments;

import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import plim.course.Refusal;

/**
 * Other times for a student or a section: exactly one of the two is set. With {@code opensAt} it is a make-up, whose dates
 * replace the assignment's. Any other extension never takes time away.
 *
 * @param extraMinutes added to an exam's time limit, and to its dates unless new ones are given
 */
public record Extension(
        @Nullable Long studentId,
        @Nullable String section,
        @Nullable Instant opensAt,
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
        if (opensAt != null && (dueAt == null || !opensAt.isBefore(dueAt))) {
            throw new Refusal("A make-up needs a deadline after its opening time.");
        }
        if (dueAt == null && closesAt == null && extraMinutes == 0) {
            throw new Refusal("Give a later date or some extra time.");
        }
        if (dueAt != null && closesAt != null && closesAt.isBefore(dueAt)) {
            throw new Refusal("An assignment cannot close before it is due.");
        }
    }

    /** One that keeps the opening time. */
    public Extension(
            @Nullable Long studentId,
            @Nullable String section,
            @Nullable Instant dueAt,
            @Nullable Instant closesAt,
            int extraMinutes,
            String reason) {
        this(studentId, section, null, dueAt, closesAt, extraMinutes, reason);
    }

    public boolean covers(long student, Collection<String> studentsSections) {
        return studentId != null ? studentId == student : studentsSections.contains(section);
    }

    /** Its own dates, if it is a make-up. */
    Optional<Schedule> makeUp() {
        return opensAt == null || dueAt == null
                ? Optional.empty()
                : Optional.of(new Schedule(opensAt, dueAt, Objects.requireNonNullElse(closesAt, dueAt)));
    }

    /** What it makes of these dates. A make-up has no effect on other dates than its own. */
    Schedule extend(Schedule base) {
        if (opensAt != null) {
            return base;
        }
        Duration extra = Duration.ofMinutes(extraMinutes);
        return base.extendedTo(
                Objects.requireNonNullElse(dueAt, base.due().plus(extra)),
                Objects.requireNonNullElse(closesAt, base.closes().plus(extra)));
    }
}
