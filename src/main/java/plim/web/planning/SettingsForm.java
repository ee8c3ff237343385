package plim.web.planning;

import java.time.Instant;
import java.time.ZoneId;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import plim.course.Refusal;
import plim.course.assignments.Assignment;
import plim.course.assignments.Policy;
import plim.course.assignments.Schedule;
import plim.web.Request;

/** An assignment's settings as typed, so that a refused form comes back unchanged. */
public record SettingsForm(
        String title,
        String notes,
        String opens,
        String due,
        String closes,
        String minutes,
        String attempts,
        String penalty,
        String keep,
        String lateCredit,
        String feedback,
        String solutions,
        String practice) {

    static SettingsForm of(Assignment assignment, ZoneId zone) {
        Optional<Schedule> dates = Optional.ofNullable(assignment.schedule());
        Policy policy = assignment.policy();
        return new SettingsForm(
                assignment.title(),
                assignment.notes(),
                dates.map(set -> FieldValues.of(set.opens(), zone)).orElse(""),
                dates.map(set -> FieldValues.of(set.due(), zone)).orElse(""),
                dates.filter(set -> set.closes().isAfter(set.due()))
                        .map(set -> FieldValues.of(set.closes(), zone))
                        .orElse(""),
                Objects.toString(policy.minutes(), ""),
                Objects.toString(policy.attempts(), ""),
                Integer.toString(policy.attemptPenalty()),
                policy.keep().name(),
                Integer.toString(policy.lateCredit()),
                policy.feedback().name(),
                policy.solutions().name(),
                policy.practice().name());
    }

    static SettingsForm of(Request request) {
        return new SettingsForm(
                request.field("title"),
                request.field("notes").replace("\r\n", "\n"),
                request.field("opens"),
                request.field("due"),
                request.field("closes"),
                request.field("minutes"),
                request.field("attempts"),
                request.field("penalty"),
                request.field("keep"),
                request.field("lateCredit"),
                request.field("feedback"),
                request.field("solutions"),
                request.field("practice"));
    }

    @Nullable
    Schedule schedule(ZoneId zone) {
        Instant opensAt = FieldValues.opening("The opening time", opens, zone);
        Instant dueAt = FieldValues.deadline("The deadline", due, zone);
        Instant closesAt = FieldValues.deadline("The closing time", closes, zone);
        if (opensAt == null && dueAt == null && closesAt == null) {
            return null;
        }
        if (opensAt == null || dueAt == null) {
            throw new Refusal("Say both when the assignment opens and when it is due, or leave all its dates empty.");
        }
        return new Schedule(opensAt, dueAt, Objects.requireNonNullElse(closesAt, dueAt));
    }

    Policy policy() {
        return new Policy(
                FieldValues.whole("Attempts", attempts),
                FieldValues.whole("The penalty", penalty, 0),
                FieldValues.option(Policy.Keep.class, keep),
                FieldValues.whole("The late credit", lateCredit, 100),
                FieldValues.option(Policy.Release.class, feedback),
                FieldValues.option(Policy.Release.class, solutions),
                FieldValues.option(Policy.Practice.class, practice),
                FieldValues.whole("The time limit", minutes));
    }
}
