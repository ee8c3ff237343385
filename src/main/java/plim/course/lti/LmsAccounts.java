package plim.course.lti;

import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import plim.course.Person;
import plim.course.Role;
import plim.course.accounts.Identity;
import plim.course.accounts.OutsideIdentities;
import plim.course.accounts.People;
import plim.course.store.Database;

/** Finds or makes the account of a platform's user. People may choose their own e-mail address there, so it proves nothing. */
final class LmsAccounts {
    /** Nobody has ever been able to sign in to it, and it opens nothing but one student's place in this course. */
    private static final String UNCLAIMED = """
            SELECT p.id FROM enrolment e JOIN person p ON p.id = e.person_id
            WHERE e.course_id = ? AND e.student_number = ? AND e.role = 'STUDENT' AND p.password_hash IS NULL AND NOT p.administrator
            AND NOT EXISTS (SELECT 1 FROM outside_identity o WHERE o.person_id = p.id)
            AND NOT EXISTS (SELECT 1 FROM enrolment x WHERE x.person_id = p.id AND x.course_id <> e.course_id)""";

    private static final String SIMILAR = """
            SELECT 1 FROM person p
            WHERE p.id IN (SELECT id FROM person WHERE email = ?
                UNION SELECT person_id FROM enrolment WHERE course_id = ? AND student_number = ?)
            AND NOT EXISTS (SELECT 1 FROM outside_identity o WHERE o.person_id = p.id AND o.issuer = ? AND o.client_id = ?)""";

    private final Database database;
    private final OutsideIdentities identities;
    private final People people;

    LmsAccounts(Database database) {
        this.database = database;
        this.identities = new OutsideIdentities(database);
        this.people = new People(database);
    }

    /** By subject, or else an imported student's unclaimed account, by the number that the university gave them. */
    Optional<Person> find(Platform platform, LmsUser user, long courseId) {
        return identities.find(platform.subject(user.id())).or(() -> {
            if (user.role() != Role.STUDENT || user.studentNumber().isEmpty()) {
                return Optional.empty();
            }
            Optional<Person> imported = database.read(handle -> handle.select(UNCLAIMED, courseId, user.studentNumber())
                            .mapTo(long.class)
                            .findFirst())
                    .map(people::get);
            imported.ifPresent(person -> identities.link(platform.subject(user.id()), person));
            return imported;
        });
    }

    /** Whether an account has the user's address or student number, and so may be theirs. */
    boolean mayHaveOne(Platform platform, LmsUser user, long courseId) {
        return database.read(handle -> handle.select(
                                SIMILAR,
                                user.email().toLowerCase(Locale.ROOT),
                                courseId,
                                user.studentNumber(),
                                platform.issuer(),
                                platform.clientId())
                        .mapTo(int.class)
                        .findFirst())
                .isPresent();
    }

    /** A new account has no address. Otherwise it could take one that an instructor later adds to a course as staff. */
    Person findOrMake(Platform platform, LmsUser user) {
        var subject = platform.subject(user.id());
        return identities
                .find(subject)
                .orElseGet(() -> database.write(handle -> {
                    // Two first launches at once must not make two accounts.
                    handle.select("SELECT id FROM lti_platform WHERE id = ? FOR UPDATE", platform.id())
                            .mapTo(long.class)
                            .one();
                    return identities.find(subject).orElseGet(() -> {
                        String username = "lms-" + UUID.randomUUID().toString().substring(0, 13);
                        Person person = people.add(new Identity(user.name(), user.sortName(), null, username));
                        identities.link(subject, person);
                        return person;
                    });
                }));
    }
}
