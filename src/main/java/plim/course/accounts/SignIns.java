package plim.course.accounts;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import plim.course.Person;
import plim.course.store.Database;

/** Who is signed in. A sign-in is a token in a browser's cookie and the token's hash in the database. */
public final class SignIns {
    public static final Duration LIFE = Duration.ofDays(14);

    private final Database database;
    private final Clock clock;
    private final Tokens tokens = new Tokens();

    public SignIns(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    /** Signs in someone who has proved who they are, and returns the token for their cookie. */
    public String start(Person person) {
        String token = tokens.next();
        Instant expiry = clock.instant().plus(LIFE);
        database.update(handle ->
                handle.execute("INSERT INTO sign_in VALUES (?, ?, ?)", Tokens.hash(token), person.id(), expiry));
        return token;
    }

    public Optional<Person> find(String token) {
        return database.read(handle -> handle.select("""
                        SELECT p.* FROM sign_in s JOIN person p ON p.id = s.person_id
                        WHERE s.token_hash = ? AND s.expires_at > ?""", Tokens.hash(token), clock.instant())
                .map(People.PERSON)
                .findOne());
    }

    public void end(String token) {
        database.update(handle -> handle.execute("DELETE FROM sign_in WHERE token_hash = ?", Tokens.hash(token)));
    }

    /** When each of the person's present sign-ins began, the newest first. */
    public List<Instant> starts(Person person) {
        return database.read(handle -> handle.select(
                        "SELECT expires_at FROM sign_in WHERE person_id = ? AND expires_at > ? ORDER BY expires_at DESC",
                        person.id(),
                        clock.instant())
                .mapTo(Instant.class)
                .map(expiry -> expiry.minus(LIFE))
                .list());
    }

    public void endAll(Person person) {
        database.update(handle -> handle.execute("DELETE FROM sign_in WHERE person_id = ?", person.id()));
    }

    /** Signs out staff who can only have come in by a password alone: they signed in before the demand, or before their role. */
    public void endThoseWithoutSecondFactor() {
        database.update(handle -> handle.execute("""
                DELETE FROM sign_in WHERE person_id IN (
                    SELECT p.id FROM person p
                    WHERE (p.administrator OR EXISTS (
                            SELECT 1 FROM enrolment e WHERE e.person_id = p.id AND e.role <> 'STUDENT' AND NOT e.dropped))
                        AND NOT EXISTS (SELECT 1 FROM second_factor f WHERE f.person_id = p.id)
                        AND NOT EXISTS (SELECT 1 FROM outside_identity o WHERE o.person_id = p.id))"""));
    }

    /** Deletes expired sign-ins and links, and wrong passwords of more than a day ago. */
    public void forgetExpired() {
        Instant now = clock.instant();
        database.update(handle -> {
            for (String table :
                    List.of("sign_in", "one_time_link", "pending_sign_in", "provider_attempt", "recent_mail")) {
                handle.execute("DELETE FROM " + table + " WHERE expires_at <= ?", now);
            }
            handle.execute("DELETE FROM sign_in_failure WHERE last_at <= ?", now.minus(Duration.ofDays(1)));
        });
    }
}
