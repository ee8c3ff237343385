package plim.web.people;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.stream.Stream;
import plim.course.Enrolment;
import plim.course.Person;
import plim.course.Refusal;
import plim.course.Role;
import plim.course.accounts.Identity;
import plim.course.members.EnrolmentDetails;
import plim.web.Request;

/** The fields of one person, as they were typed. */
public record MemberForm(
        String name,
        String sortName,
        String email,
        String username,
        String role,
        List<String> sections,
        String studentNumber,
        String lmsId,
        String lmsLogin) {
    static final MemberForm EMPTY = new MemberForm("", "", "", "", Role.STUDENT.name(), List.of(), "", "", "");

    static MemberForm of(Request request) {
        return new MemberForm(
                request.field("name"),
                request.field("sortName"),
                request.field("email"),
                request.field("username"),
                request.field("role"),
                request.fields("section"),
                request.field("studentNumber"),
                request.field("lmsId"),
                request.field("lmsLogin"));
    }

    static MemberForm of(Enrolment member) {
        Person person = member.person();
        return new MemberForm(
                person.name(),
                person.sortName(),
                requireNonNullElse(person.email(), ""),
                requireNonNullElse(person.username(), ""),
                member.role().name(),
                member.sections(),
                requireNonNullElse(member.studentNumber(), ""),
                requireNonNullElse(member.lmsId(), ""),
                requireNonNullElse(member.lmsLogin(), ""));
    }

    Identity identity() {
        return new Identity(name, sortName.isBlank() ? Identity.sortName(name) : sortName, email, username);
    }

    EnrolmentDetails details() {
        Role chosen = Stream.of(Role.values())
                .filter(known -> known.name().equals(role))
                .findFirst()
                .orElseThrow(() -> new Refusal("Choose a role."));
        return new EnrolmentDetails(chosen, sections, lmsId, studentNumber, lmsLogin);
    }
}
