package plim.course.members;

import org.jspecify.annotations.Nullable;
import plim.course.Course;
import plim.course.Enrolment;
import plim.course.Names;
import plim.course.Person;
import plim.course.Role;

/** The part of an {@link Enrolment} that an instructor edits, tidied and checked. A blank id is absent. */
public record EnrolmentDetails(
        Role role,
        String section,
        @Nullable String lmsId,
        @Nullable String studentNumber,
        @Nullable String lmsLogin) {
    private static final int LONGEST = 254;

    public EnrolmentDetails {
        section = checked(section);
        lmsId = id(lmsId);
        studentNumber = id(studentNumber);
        lmsLogin = id(lmsLogin);
    }

    public static EnrolmentDetails of(Enrolment enrolment) {
        return new EnrolmentDetails(
                enrolment.role(),
                enrolment.section(),
                enrolment.lmsId(),
                enrolment.studentNumber(),
                enrolment.lmsLogin());
    }

    /** The enrolment that gives a person this place. */
    public Enrolment enrolment(Course course, Person person, boolean dropped) {
        return new Enrolment(course.id(), person, role, section, dropped, lmsId, studentNumber, lmsLogin);
    }

    private static @Nullable String id(@Nullable String typed) {
        String id = typed == null ? "" : checked(typed);
        return id.isEmpty() ? null : id;
    }

    private static String checked(String typed) {
        return Names.optional("A section or an id", typed, LONGEST);
    }
}
