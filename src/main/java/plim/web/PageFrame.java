package plim.web;

import java.time.Instant;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;
import plim.course.Course;
import plim.course.Person;
import plim.course.Role;
import plim.course.TimeZones;

/**
 * What every template may use, under the name {@code frame}.
 *
 * @param viewed the student whose page a member of staff is looking at
 * @param formId a random id for this page's forms; see {@link FormGuard}
 * @param courseVersion the state of the course that those forms were made from, on a page for staff
 * @param notice what the request before this one wanted to say
 */
public record PageFrame(
        @Nullable Person person,
        @Nullable Person viewed,
        @Nullable Course course,
        @Nullable Role role,
        String csrf,
        String formId,
        @Nullable Long courseVersion,
        @Nullable String notice,
        String path) {

    /** An instant in the course's time zone. */
    public String when(Instant instant) {
        return TimeZones.format(instant, course == null ? ZoneOffset.UTC : course.zone());
    }
}
