package plim.course.accounts;

import java.time.Clock;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import plim.course.Person;
import plim.course.Refusal;
import plim.course.accounts.VerifiedAddresses.Proof;
import plim.course.store.Database;

/** One-time links that set a password. A link is the server's address, then {@link #PATH}, then the token. */
public final class Links {
    public static final String PATH = "/join/";

    public static final Duration TO_JOIN = Duration.ofDays(14);
    public static final Duration TO_RESET_BY_MAIL = Duration.ofMinutes(30);
    private static final Duration TO_RESET = Duration.ofDays(1);

    /** Someone with a role, past or present, in a course that the issuer does not teach is not the issuer's to let in. */
    private static final String OUT_OF_REACH = """
            SELECT p.administrator OR EXISTS (
                SELECT 1 FROM enrolment e WHERE e.person_id = p.id AND e.course_id NOT IN (
                    SELECT course_id FROM enrolment WHERE person_id = ? AND role = 'INSTRUCTOR' AND NOT dropped))
            FROM person p WHERE p.id = ?""";

    record Link(@Nullable Long personId, @Nullable Long issuerId, boolean mailed) {}

    private final Database database;
    private final Clock clock;
    private final Tokens tokens = new Tokens();

    public Links(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    /** Whether all of the person's roles are in the instructor's courses. */
    public boolean isInReach(Person instructor, Person person) {
        return database.read(handle -> inReach(handle, instructor.id(), person.id()));
    }

    /** Whether an instructor may be given a link for this person. It is checked again when the link is used. */
    public boolean mayIssue(Person instructor, Person person) {
        return isInReach(instructor, person) && !new VerifiedAddresses(database).isVerified(person);
    }

    /** An instructor's token for a person, which voids the person's earlier ones. */
    public String issue(Person instructor, Person person) {
        if (new VerifiedAddresses(database).isVerified(person)) {
            throw new Refusal(
                    person.name()
                            + " has verified their address, so their link can only be mailed to them, or made by the server's operator.");
        }
        if (!isInReach(instructor, person)) {
            throw new Refusal(person.name() + " has a role outside your courses, so only the server's operator can"
                    + " make their link, with plim reset-link.");
        }
        return replace(person, instructor.id());
    }

    /** The operator's token for a person, which voids the person's earlier ones. */
    public String issueAsOperator(Person person) {
        return replace(person, null);
    }

    /**
     * Makes a token for {@code send} to mail, and takes it back if that throws. Anyone can ask for one, so it voids no other.
     * If the account's address is no longer the one in {@code person}, nothing is sent.
     */
    public void mail(Person person, Duration life, Consumer<String> send) {
        String token = insert(new Link(person.id(), null, true), life);
        boolean sent = false;
        try {
            if (Objects.equals(
                    person.email(), new People(database).get(person.id()).email())) {
                send.accept(token);
                sent = true;
            }
        } finally {
            if (!sent) {
                database.update(
                        handle -> handle.execute("DELETE FROM one_time_link WHERE token_hash = ?", Tokens.hash(token)));
            }
        }
    }

    /** Uses up a person's link on a server without passwords. */
    public Person enter(String token) {
        Person person = holder(token).orElseThrow(() -> new Refusal("This link is not for an existing account."));
        spend(token, Proof.LINK);
        return person;
    }

    /** Creates the server's first account, and uses up the link that allows it. */
    public Person createFirstInstructor(String token, Identity identity) {
        People people = new People(database);
        if (holder(token).isPresent() || !people.isEmpty()) {
            throw new Refusal("This server already has its first instructor.");
        }
        return database.write(handle -> {
            spend(token, Proof.LINK);
            Person person = people.add(identity);
            handle.execute("UPDATE person SET administrator = TRUE WHERE id = ?", person.id());
            return people.get(person.id());
        });
    }

    /** A token that creates the first instructor, as long as the server has no accounts. */
    public Optional<String> issueFirst() {
        return new People(database).isEmpty()
                ? Optional.of(insert(new Link(null, null, false), TO_RESET))
                : Optional.empty();
    }

    /** Whom a token lets in: empty if it creates the first instructor. Refuses one that is used, void or expired. */
    public Optional<Person> holder(String token) {
        return Optional.ofNullable(link(token).personId()).map(new People(database)::get);
    }

    private Link link(String token) {
        return database.read(handle -> handle.select(
                                "SELECT person_id, issuer_id, mailed FROM one_time_link WHERE token_hash = ? AND expires_at > ?",
                                Tokens.hash(token),
                                clock.instant())
                        .mapTo(Link.class)
                        .findOne()
                        .filter(found -> found.issuerId() == null
                                || found.personId() == null
                                || inReach(handle, found.issuerId(), found.personId())))
                .orElseThrow(Links::spent);
    }

    /** Uses up a token; of two racing uses, one is refused. With mail, a mailed link verifies the address, and so does the operator's. */
    void spend(String token, Proof kept) {
        database.update(handle -> {
            Link link = link(token);
            Optional<Person> holder = holder(token);
            if (handle.execute("DELETE FROM one_time_link WHERE token_hash = ?", Tokens.hash(token)) == 0) {
                throw spent();
            }
            handle.execute("DELETE FROM one_time_link WHERE person_id IS NULL");
            if (link.mailed()
                    || (link.issuerId() == null
                            && new Settings(database).signInRules().mail())) {
                holder.ifPresent(person -> new VerifiedAddresses(database).verify(person, kept));
            }
        });
    }

    private String replace(Person person, @Nullable Long issuerId) {
        return database.write(handle -> {
            handle.execute("DELETE FROM one_time_link WHERE person_id = ?", person.id());
            boolean joined = new People(database).hasJoined(person);
            return insert(new Link(person.id(), issuerId, false), joined ? TO_RESET : TO_JOIN);
        });
    }

    private String insert(Link link, Duration life) {
        String token = tokens.next();
        database.update(handle -> handle.createUpdate("INSERT INTO one_time_link VALUES (?, ?, ?, ?, ?)")
                .bind(0, Tokens.hash(token))
                .bind(1, link.personId())
                .bind(2, link.issuerId())
                .bind(3, clock.instant().plus(life))
                .bind(4, link.mailed())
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
