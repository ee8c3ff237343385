package plim.web;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import plim.course.Course;
import plim.course.Person;
import plim.course.Role;

/**
 * What every template may use, under the name {@code frame}.
 *
 * @param viewed the student whose page a member of staff is looking at
 * @param notice what the request before this one wanted to say
 */
public record Frame(
        @Nullable Person person,
        @Nullable Person viewed,
        @Nullable Course course,
        @Nullable Role role,
        String csrf,
        @Nullable String notice,
        String path) {

    private static final DateTimeFormatter WHEN = DateTimeFormatter.ofPattern("EEE d MMM yyyy, HH:mm z", Locale.US);

    /** An instant in the course's time zone: "Mon 7 Sep 2026, 23:59 CDT". */
    public String when(Instant instant) {
        return WHEN.format(instant.atZone(course == null ? ZoneOffset.UTC : course.zone()));
    }
}
