package plim.web.planning;

import java.time.Instant;
import java.time.ZoneId;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import plim.course.Refusal;
import plim.course.assignments.Schedule;
import plim.web.Request;

/** An assignment's three dates as typed. An empty closing time means no late work. */
public record DateFields(String opens, String due, String closes) {
    static DateFields of(@Nullable Schedule schedule, ZoneId zone) {
        if (schedule == null) {
            return new DateFields("", "", "");
        }
        return new DateFields(
                FieldValues.of(schedule.opens(), zone),
                FieldValues.of(schedule.due(), zone),
                schedule.closes().isAfter(schedule.due()) ? FieldValues.of(schedule.closes(), zone) : "");
    }

    /** From the fields opens, due and closes, each followed by the suffix. */
    static DateFields of(Request request, String suffix) {
        return new DateFields(
                request.field("opens" + suffix), request.field("due" + suffix), request.field("closes" + suffix));
    }

    /** Empty if all three are. */
    Optional<Schedule> schedule(ZoneId zone) {
        Instant opensAt = FieldValues.opening("The opening time", opens, zone);
        Instant dueAt = FieldValues.deadline("The deadline", due, zone);
        Instant closesAt = FieldValues.deadline("The closing time", closes, zone);
        if (opensAt == null && dueAt == null && closesAt == null) {
            return Optional.empty();
        }
        if (opensAt == null || dueAt == null) {
            throw new Refusal("Say both when the assignment opens and when it is due, or leave all its dates empty.");
        }
        return Optional.of(new Schedule(opensAt, dueAt, Objects.requireNonNullElse(closesAt, dueAt)));
    }

    DateFields shifted(long days, ZoneId zone) {
        return of(schedule(zone).map(dates -> dates.shifted(days, zone)).orElse(null), zone);
    }

    /** All three in one text, to tell later whether any was edited. */
    String joined() {
        return String.join(",", opens, due, closes);
    }
}
