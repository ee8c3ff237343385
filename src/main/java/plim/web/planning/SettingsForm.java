package plim.web.planning;

import java.time.ZoneId;
import java.util.Objects;
import plim.course.assignments.Assignment;
import plim.course.assignments.Policy;
import plim.web.Request;

/** An assignment's settings as typed, so that a refused form comes back unchanged. */
public record SettingsForm(
        String title,
        String notes,
        DateFields dates,
        String minutes,
        String attempts,
        String penalty,
        String keep,
        String lateCredit,
        String feedback,
        String solutions,
        String practice) {

    static SettingsForm of(Assignment assignment, ZoneId zone) {

        Policy policy = assignment.policy();
        return new SettingsForm(
                assignment.title(),
                assignment.notes(),
                DateFields.of(assignment.schedule(), zone),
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
                DateFields.of(request, ""),
                request.field("minutes"),
                request.field("attempts"),
                request.field("penalty"),
                request.field("keep"),
                request.field("lateCredit"),
                request.field("feedback"),
                request.field("solutions"),
                request.field("practice"));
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
