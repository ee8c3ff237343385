package plim.course;

import java.util.List;
import org.jspecify.annotations.Nullable;
import plim.problem.SearchWords;

/**
 * A person's place in a course. A dropped person keeps their work and loses their access.
 *
 * @param sections their names, which are kept in alphabetical order
 * @param lmsId the learning management system's own id, such as Canvas's "ID"
 * @param studentNumber the university's id: "SIS User ID", "ID number", "Student ID" or "OrgDefinedId"
 * @param lmsLogin the username as the learning management system spells it
 */
public record Enrolment(
        long courseId,
        Person person,
        Role role,
        List<String> sections,
        boolean dropped,
        @Nullable String lmsId,
        @Nullable String studentNumber,
        @Nullable String lmsLogin) {

    public Enrolment {
        sections = sections.stream().distinct().sorted().toList();
    }

    /** The sections as one text, to show or export. Empty for none. */
    public String section() {
        return String.join("; ", sections);
    }

    /** A current member with no section and no outside ids. */
    public static Enrolment of(Course course, Person person, Role role) {
        return new Enrolment(course.id(), person, role, List.of(), false, null, null, null);
    }

    /** Whether the words are in their name, address, login or number. */
    public boolean isFoundBy(SearchWords words) {
        return words.areIn(person.name(), person.sortName(), person.email(), person.username(), studentNumber);
    }
}
