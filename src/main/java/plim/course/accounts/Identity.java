package plim.course.accounts;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import plim.course.Person;
import plim.course.Refusal;

/** The names of an account, tidied and checked. A blank email or username is absent, and one of the two is needed. */
public record Identity(
        String name,
        String sortName,
        @Nullable String email,
        @Nullable String username) {
    private static final int LONGEST = 254;

    public Identity {
        name = name.strip();
        sortName = sortName.strip();
        email = tidy(email);
        username = tidy(username);
        if (name.isEmpty() || name.length() > LONGEST) {
            throw new Refusal("A name needs between 1 and " + LONGEST + " characters.");
        }
        if (email == null && username == null) {
            throw new Refusal(name + " needs an email address or a username.");
        }
        if (email != null && (email.length() > LONGEST || !email.matches("[^@\\s]+@[^@\\s]+"))) {
            throw new Refusal("\"" + email + "\" is not an email address.");
        }
        if (username != null && (username.length() > LONGEST || !username.matches("[^@\\s]+"))) {
            throw new Refusal("\"" + username + "\" is not a username, which has no spaces and no @.");
        }
    }

    /** From a full name, sorted by its last word, and a login, which is an email if it holds an @. */
    public static Identity of(String name, String login) {
        String sortName = sortName(name);
        return login.contains("@")
                ? new Identity(name, sortName, login, null)
                : new Identity(name, sortName, null, login);
    }

    public static Identity of(Person person) {
        return new Identity(person.name(), person.sortName(), person.email(), person.username());
    }

    /** A full name with its last word first, unless a comma shows that it is in that order already. */
    public static String sortName(String name) {
        return name.strip().replaceFirst("^([^,]+)\\s([^,\\s]+)$", "$2, $1");
    }

    static String fold(String login) {
        return login.strip().toLowerCase(Locale.ROOT);
    }

    private static @Nullable String tidy(@Nullable String login) {
        return login == null || login.isBlank() ? null : fold(login);
    }
}
