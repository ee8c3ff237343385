package plim.course;

import org.jspecify.annotations.Nullable;

/**
 * A person's place in a course. A dropped person keeps their work and loses their access.
 *
 * @param section empty for none
 * @param lmsId the learning management system's own id, such as Canvas's "ID"
 * @param studentNumber the university's id: "SIS User ID", "ID number", "Student ID" or "OrgDefinedId"
 * @param lmsLogin the username as the learning management system spells it
 */
public record Enrolment(
        long courseId,
        Person person,
        Role role,
        String section,
        boolean dropped,
        @Nullable String lmsId,
        @Nullable String studentNumber,
        @Nullable String lmsLogin) {

    /** A current member with no section and no outside ids. */
    public static Enrolment of(Course course, Person person, Role role) {
        return new Enrolment(course.id(), person, role, "", false, null, null, null);
    }
}
