package plim.course.accounts;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import plim.course.Person;
import plim.course.Refusal;
import plim.course.ShortText;
import plim.problem.markup.OneLine;

/** The names of an account, tidied and checked. A blank email or username is absent, and one of the two is needed. */
public record Identity(
        String name,
        String sortName,
        @Nullable String email,
        @Nullable String username) {
    private static final int LONGEST = 254;
    private static final int LONGEST_SORT_NAME = 2 * LONGEST;

    public Identity {
        name = ShortText.required("A name", name, LONGEST);
        sortName = ShortText.optional("A sort name", sortName, LONGEST_SORT_NAME);
        email = tidy(email);
        username = tidy(username);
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
        // Release 0.1.0 stored a sort name of any length.
        String sortName =
                person.sortName().substring(0, Math.min(person.sortName().length(), LONGEST_SORT_NAME));
        return new Identity(person.name(), sortName, person.email(), person.username());
    }

    /** Lists show the sort name, so one that was left as it stood follows a new name. A family name of several words is kept. */
    public Identity renaming(Person person) {
        if (name.equals(person.name())
                || !sortName.equals(of(person).sortName())
                || words(name).equals(words(sortName))) {
            return this;
        }
        String family = sortName.split(", ", 2)[0];
        String sorted = name.endsWith(" " + family)
                ? family + ", " + name.substring(0, name.length() - family.length() - 1)
                : sortName(name);
        return new Identity(name, sorted, email, username);
    }

    private static List<String> words(String name) {
        return Stream.of(name.split("[, ]+")).sorted().toList();
    }

    /** A full name with its last word first, unless a comma shows that it is in that order already. */
    public static String sortName(String name) {
        return OneLine.of(name).replaceFirst("^([^,]+)\\s([^,\\s]+)$", "$2, $1");
    }

    static String fold(String login) {
        return login.strip().toLowerCase(Locale.ROOT);
    }

    private static @Nullable String tidy(@Nullable String login) {
        String line = login == null ? "" : OneLine.of(login);
        return line.isEmpty() ? null : fold(line);
    }
}
