package plim.course.members;

import java.util.Optional;
import plim.course.Person;
import plim.course.Refusal;
import plim.course.accounts.Courses;
import plim.course.accounts.Identity;
import plim.course.accounts.People;
import plim.course.changes.Change;
import plim.course.changes.ChangeContext;

/** Adds one person. If they have an account already, it joins the course as it is, names and password included. */
public record AddMember(Identity identity, EnrolmentDetails details) implements Change {

    @Override
    public String apply(ChangeContext context) {

        Members members = Members.in(context);
        var courses = new Courses(context.database());
        Optional<Person> account = members.accountOf(identity);
        account.flatMap(person -> courses.enrolment(context.courseId(), person.id()))
                .ifPresent(member -> {
                    throw new Refusal(member.person().name()
                            + (member.dropped()
                                    ? " was dropped from this course. Bring them back from their own page."
                                    : " is in this course already."));
                });
        account.ifPresent(person -> Members.refuseOtherEmail(person, identity));
        Person person = account.orElseGet(() -> new People(context.database()).add(identity));
        members.refuseTakenNumber(context.course(), person, details);
        courses.enrol(details.enrolment(context.course(), person, false));
        return person.name() + " is now in the course.";
    }

    @Override
    public String reason() {
        return "Joined the course.";
    }
}
