package plim.course.lti;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import plim.course.Role;
import plim.course.accounts.Identity;

/**
 * A person as a launch or a roster describes them. What the platform withholds is empty.
 *
 * @param id the platform's "sub", which alone says who they are
 * @param role null for someone who neither studies nor teaches in the course, such as an observer
 * @param testUser whether it is the pretend student that an instructor uses to look at the course
 */
public record LmsUser(
        String id,
        String name,
        String sortName,
        String email,
        String studentNumber,
        @Nullable Role role,
        boolean testUser) {
    private static final String MEMBERSHIP = "http://purl.imsglobal.org/vocab/lis/v2/membership";
    private static final String TEST_USER = "http://purl.imsglobal.org/vocab/lti/system/person#TestUser";

    /** Launches and rosters give the names and the address the same keys. */
    static LmsUser of(JsonNode person, JsonNode id, JsonNode studentNumber, JsonNode roles) {
        String given = value(person.path("given_name"));
        String family = value(person.path("family_name"));
        String name = Stream.of(value(person.path("name")), (given + " " + family).strip(), "LMS user " + value(id))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElseThrow();
        String email = value(person.path("email"));
        return new LmsUser(
                LtiJson.text(id),
                LtiJson.line(name),
                given.isEmpty() || family.isEmpty() ? Identity.sortName(name) : family + ", " + given,
                email.matches("[^@\\s]+@[^@\\s]+") ? email : "",
                value(studentNumber),
                role(LtiJson.texts(roles)),
                LtiJson.texts(roles).contains(TEST_USER));
    }

    /** Canvas sends a variable that it cannot resolve as its own name, such as $Person.sourcedId. */
    static String value(JsonNode node) {
        String text = LtiJson.line(LtiJson.text(node));
        return text.matches("\\$[A-Za-z][\\w.]*") ? "" : text;
    }

    /** Only roles in the course count. Canvas's assistants carry Instructor too, and its students may teach elsewhere. */
    private static @Nullable Role role(List<String> uris) {
        List<String> roles = uris.stream()
                .map(uri -> uri.startsWith(MEMBERSHIP)
                        ? uri.substring(MEMBERSHIP.length()).replaceFirst("^[#/]", "")
                        : uri)
                .toList();
        if (roles.stream().anyMatch(role -> role.matches("(Instructor#)?(TeachingAssistant\\w*|Grader)"))) {
            return Role.TA;
        }
        if (roles.stream().anyMatch(role -> role.matches("Instructor(#\\w+)?"))) {
            return Role.INSTRUCTOR;
        }
        return roles.stream().anyMatch(role -> role.matches("Learner(#\\w+)?")) ? Role.STUDENT : null;
    }
}
