package plim.course.privacy;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import plim.course.Person;
import plim.course.accounts.Tokens;

/** Short-lived rows that name a person in their text, with no foreign key. */
record UnlinkedRows(String table, String condition, Object value) {
    private static final String THEIR_LAUNCH = """
            EXISTS (SELECT 1 FROM outside_identity o JOIN lti_platform p ON p.issuer = o.issuer AND p.client_id = o.client_id
                    WHERE o.person_id = ? AND p.id = lti_ticket.platform_id
                    AND POSITION('"sub":"' || o.subject || '"' IN lti_ticket.claims) > 0)""";

    static List<UnlinkedRows> of(Person person) {
        List<UnlinkedRows> all = new ArrayList<>();
        all.add(new UnlinkedRows("outbox", "topic = 'score' AND subject LIKE ?", "%/" + person.id()));
        all.add(new UnlinkedRows("outbox", "topic = 'mail' AND subject LIKE ?", "%/" + person.id() + "/%"));
        all.add(new UnlinkedRows("lti_ticket", THEIR_LAUNCH, person.id()));
        Stream.of(person.email(), person.username())
                .filter(Objects::nonNull)
                .forEach(login -> all.add(new UnlinkedRows("sign_in_failure", "name_hash = ?", Tokens.hash(login))));
        return all;
    }
}
