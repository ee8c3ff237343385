package plim.course.lti;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import plim.course.Enrolment;
import plim.course.Role;
import plim.course.accounts.Courses;
import plim.course.store.Database;

/**
 * A member whose place in the platform is not their place in plim.
 *
 * @param lmsRole their highest role in the linked courses; null if none lists them any more
 */
public record RosterDifference(
        Enrolment enrolment, @Nullable Role lmsRole) {
    /** Someone who never came from a platform, such as an auditor, is no difference. */
    public static List<RosterDifference> of(Database database, long courseId) {
        var lmsCourses = new LmsCourses(database);
        Map<Long, List<LmsCourses.LmsMember>> byPerson = lmsCourses.of(courseId).stream()
                .flatMap(course -> lmsCourses.members(course).stream())
                .collect(Collectors.groupingBy(LmsCourses.LmsMember::personId));
        List<RosterDifference> differences = new ArrayList<>();
        for (Enrolment enrolment : new Courses(database).enrolments(courseId)) {
            List<LmsCourses.LmsMember> places =
                    byPerson.getOrDefault(enrolment.person().id(), List.of());
            Role role = places.stream()
                    .map(LmsCourses.LmsMember::role)
                    .filter(Objects::nonNull)
                    .max(Comparator.naturalOrder())
                    .orElse(null);
            if (!places.isEmpty() && role != (enrolment.dropped() ? null : enrolment.role())) {
                differences.add(new RosterDifference(enrolment, role));
            }
        }
        return differences;
    }

    /** Names the person and what would be done, so that a tick on an old page cannot do something else. */
    public String key() {
        return enrolment.person().id() + "-" + (lmsRole == null ? "DROP" : lmsRole.name());
    }
}
