package plim.web;

import java.util.Optional;
import plim.course.Role;

/** Who may use a route. The last three name the least role in the course of the path, /courses/{course}/... */
public enum Access {
    PUBLIC,
    SIGNED_IN,
    STUDENT,
    TA,
    INSTRUCTOR;

    public Optional<Role> leastRole() {
        return switch (this) {
            case PUBLIC, SIGNED_IN -> Optional.empty();
            case STUDENT -> Optional.of(Role.STUDENT);
            case TA -> Optional.of(Role.TA);
            case INSTRUCTOR -> Optional.of(Role.INSTRUCTOR);
        };
    }

    boolean isForStaff() {
        return this == TA || this == INSTRUCTOR;
    }
}
