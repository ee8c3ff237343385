package plim.course;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An account. It has an email, a username or both, in lower case.
 *
 * @param sortName the name as a list orders it: "Doe, Jane"
 * @param administrator whether this is the server's first instructor, who may create a course without teaching one
 */
public record Person(
        long id,
        String name,
        String sortName,
        @Nullable String email,
        @Nullable String username,
        boolean administrator) {

    /** What the person types to sign in. */
    public String login() {
        return email != null ? email : Objects.requireNonNull(username);
    }

    /** Orders people as every list does. */
    public String sortKey() {
        return Alphabet.plain(sortName);
    }
}
