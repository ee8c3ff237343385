package plim.course.accounts;

import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import plim.course.Person;
import plim.course.Refusal;
import plim.course.store.Database;

/** One-time links that set a password. A link is the server's address, then {@link #PATH}, then the token. */
public final class Links {
    public static final String PATH = "/join/";

    private static final Duration TO_JOIN = Duration.ofDays(14);
    private static final Duration TO_RESET = Duration.ofDays(1);

    /** Someone with a role, past or present, in a course that the issuer does not teach is not the issuer's to let in. */
    private static final String OUT_OF_REACH = """
            SELECT p.administrator OR EXISTS (
                SELECT 1 FROM enrolment e WHERE e.person_id = p.id AND e.course_id NOT IN (
                    SELECT course_id FROM enrolment WHERE person_id = ? AND role = 'INSTRUCTOR' AND NOT dropped))
            FROM person p WHERE p.id = ?""";

    record Link(@Nullable Long personId, @Nullable Long issuerId) {}

    private final Database database;
    private final Clock clock;
    private final Tokens tokens = new Tokens();

    public Links(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    /** Whether an instructor may be given a link for this person. It is checked again when the link is used. */
    public boolean mayIssue(Person instructor, Person person) {
        return database.read(handle -> inReach(handle, instructor.id(), person.id()));
    }

    /** An instructor's token for a person, which voids the person's earlier ones. */
    public String issue(Person instructor, Person person) {
        if (!mayIssue(instructor, person)) {
            throw new Refusal(person.name() + " has a role outside your courses, so only the server's operator can"
                    + " make their link, with plim reset-link.");
        }
        return replace(person, instructor.id());
    }

    /** The operator's token for a person, which voids the person's earlier ones. */
    public String issueAsOperator(Person person) {
        return replace(person, null);
    }

    /** A token that creates the first instructor, as long as the server has no accounts. */
    public Optional<String> issueFirst() {
        return new People(database).isEmpty() ? Optional.of(insert(new Link(null, null), TO_RESET)) : Optional.empty();
    }

    /** Whom a token lets in: empty if it creates the first instructor. Refuses one that is used, void or expired. */
    public Optional<Person> holder(String token) {
        Link link = database.read(handle -> handle.select(
                                "SELECT person_id, issuer_id FROM one_time_link WHERE token_hash = ? AND expires_at > ?",
                                Tokens.hash(token),
                                clock.instant())
                        .mapTo(Link.class)
                        .findOne()
                        .filter(found -> found.issuerId() == null
                                || found.personId() == null
                                || inReach(handle, found.issuerId(), found.personId())))
                .orElseThrow(Links::spent);
        return Optional.ofNullable(link.personId()).map(new People(database)::get);
    }

    /** Uses up a token. Of two racing uses, one is refused. */
    void spend(String token) {
        database.update(handle -> {
            if (handle.execute("DELETE FROM one_time_link WHERE token_hash = ?", Tokens.hash(token)) == 0) {
                throw spent();
            }
            handle.execute("DELETE FROM one_time_link WHERE person_id IS NULL");
        });
    }

    private String replace(Person person, @Nullable Long issuerId) {
        return database.write(handle -> {
            handle.execute("DELETE FROM one_time_link WHERE person_id = ?", person.id());
            boolean joined = handle.select("SELECT password_hash IS NOT NULL FROM person WHERE id = ?", person.id())
                    .mapTo(boolean.class)
                    .one();
            return insert(new Link(person.id(), issuerId), joined ? TO_RESET : TO_JOIN);
        });
    }

    private String insert(Link link, Duration life) {
        String token = tokens.next();
        database.update(handle -> handle.createUpdate("INSERT INTO one_time_link VALUES (?, ?, ?, ?)")
                .bind(0, Tokens.hash(token))
                .bind(1, link.personId())
                .bind(2, link.issuerId())
                .bind(3, clock.instant().plus(life))
                .execute());
        return token;
    }

    private static boolean inReach(Handle handle, long instructorId, long personId) {
        return !handle.select(OUT_OF_REACH, instructorId, personId)
                .mapTo(boolean.class)
                .one();
    }

    private static Refusal spent() {
        return new Refusal("This link has been used or has expired. Sign in, or ask your instructor for a new link.");
    }
}
