package plim.course.lti;

import java.util.List;
import java.util.Set;
import plim.course.Enrolment;
import plim.course.Refusal;
import plim.course.Role;
import plim.course.changes.Change;
import plim.course.changes.ChangeContext;
import plim.course.members.Members;
import plim.course.members.SetDropped;

/** Drops people, brings them back or changes their role as the platform has it, for the differences with these keys. */
public record FollowRoster(Set<String> keys) implements Change {

    @Override
    public String apply(ChangeContext context) {
        List<RosterDifference> chosen = RosterDifference.of(context.database(), context.courseId()).stream()
                .filter(each -> keys.contains(each.key()))
                .toList();
        if (keys.isEmpty()) {
            throw new Refusal("Tick the people to change.");
        }
        if (chosen.size() != keys.size()) {
            throw new Refusal("The roster has changed since this page was shown. Look at it again.");
        }
        for (RosterDifference difference : chosen) {
            Enrolment was = difference.enrolment();
            Role role = difference.lmsRole();
            if (role == null) {
                new SetDropped(was.person().id(), true).apply(context);
            } else {
                Members.overwrite(context, was.person());
                Members.in(context)
                        .replace(
                                context,
                                was,
                                new Enrolment(
                                        was.courseId(),
                                        was.person(),
                                        role,
                                        was.sections(),
                                        false,
                                        was.lmsId(),
                                        was.studentNumber(),
                                        was.lmsLogin()));
            }
        }
        long dropped = chosen.stream().filter(each -> each.lmsRole() == null).count();
        return "Followed the LMS's roster: " + dropped + " dropped, " + (chosen.size() - dropped)
                + " changed. All work is kept.";
    }

    @Override
    public String reason() {
        return "The roster changed in the LMS.";
    }
}
