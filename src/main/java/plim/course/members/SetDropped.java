package plim.course.members;

import java.util.OptionalLong;
import plim.course.Enrolment;
import plim.course.changes.Change;
import plim.course.changes.ChangeContext;

/** Ends a member's access, or gives it back. Their work and grades stay either way. */
public record SetDropped(long personId, boolean dropped) implements Change {

    @Override
    public String apply(ChangeContext context) {

        Members members = Members.in(context);
        Enrolment was = members.enrolment(context.course(), personId);
        members.replace(context, was, EnrolmentDetails.of(was).enrolment(context.course(), was.person(), dropped));
        context.edit(Members.subject(personId));
        return was.person().name() + (dropped ? " was dropped. Their work is kept." : " is back in the course.");
    }

    @Override
    public String reason() {
        return dropped ? "Dropped from the course." : "Back in the course.";
    }

    @Override
    public OptionalLong onlyStudent() {
        return OptionalLong.of(personId);
    }
}
