package plim.course.members;

import java.util.OptionalLong;
import plim.course.Enrolment;
import plim.course.accounts.Identity;
import plim.course.accounts.People;
import plim.course.changes.Change;
import plim.course.changes.ChangeContext;

/** Sets a member's role, section and ids and, if they differ, the names of their account. */
public record EditMember(long personId, Identity identity, EnrolmentDetails details) implements Change {

    @Override
    public String apply(ChangeContext context) {

        Members members = Members.in(context);
        Enrolment was = members.enrolment(context.course(), personId);
        Members.overwrite(context, was.person());
        if (!identity.equals(Identity.of(was.person()))) {
            members.rename(new People(context.database()).get(context.authorId()), was.person(), identity);
        }
        members.refuseTakenNumber(context.course(), was.person(), details);
        members.replace(context, was, details.enrolment(context.course(), was.person(), was.dropped()));
        return "Saved " + identity.name() + ".";
    }

    @Override
    public String reason() {
        return "The member's details changed.";
    }

    @Override
    public OptionalLong onlyStudent() {
        return OptionalLong.of(personId);
    }
}
