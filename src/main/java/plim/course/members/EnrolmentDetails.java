package plim.course.members;

import java.util.List;
import org.jspecify.annotations.Nullable;
import plim.course.Course;
import plim.course.Enrolment;
import plim.course.Person;
import plim.course.Role;
import plim.course.ShortText;

/** The part of an {@link Enrolment} that an instructor edits, tidied and checked. A blank id is absent. */
public record EnrolmentDetails(
        Role role,
        List<String> sections,
        @Nullable String lmsId,
        @Nullable String studentNumber,
        @Nullable String lmsLogin) {
    private static final int LONGEST = 254;

    public EnrolmentDetails {
        sections = sections.stream()
                .map(EnrolmentDetails::checked)
                .filter(name -> !name.isEmpty())
                .distinct()
                .sorted()
                .toList();
        lmsId = id(lmsId);
        studentNumber = id(studentNumber);
        lmsLogin = id(lmsLogin);
    }

    public static EnrolmentDetails of(Enrolment enrolment) {
        return new EnrolmentDetails(
                enrolment.role(),
                enrolment.sections(),
                enrolment.lmsId(),
                enrolment.studentNumber(),
                enrolment.lmsLogin());
    }

    /** As {@link Enrolment#section}. */
    public String section() {
        return String.join("; ", sections);
    }

    /** The enrolment that gives a person this place. */
    public Enrolment enrolment(Course course, Person person, boolean dropped) {
        return new Enrolment(course.id(), person, role, sections, dropped, lmsId, studentNumber, lmsLogin);
    }

    private static @Nullable String id(@Nullable String typed) {
        String id = typed == null ? "" : checked(typed);
        return id.isEmpty() ? null : id;
    }

    static String checked(String typed) {
        return ShortText.optional("A section or an id", typed, LONGEST);
    }
}
