package plim.course.privacy;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import plim.course.Person;
import plim.course.accounts.Tokens;

/** Short-lived rows that name a person in their text, with no foreign key. */
record UnlinkedRows(String table, String condition, String value) {
    static List<UnlinkedRows> of(Person person) {
        List<UnlinkedRows> all = new ArrayList<>();
        all.add(new UnlinkedRows("outbox", "topic = 'score' AND subject LIKE ?", "%/" + person.id()));
        all.add(new UnlinkedRows("outbox", "topic = 'mail' AND subject LIKE ?", "%/" + person.id() + "/%"));
        Stream.of(person.email(), person.username())
                .filter(Objects::nonNull)
                .forEach(login -> all.add(new UnlinkedRows("sign_in_failure", "name_hash = ?", Tokens.hash(login))));
        return all;
    }
}
