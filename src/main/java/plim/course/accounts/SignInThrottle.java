package plim.course.accounts;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import plim.course.Person;
import plim.course.Refusal;
import plim.course.store.Database;

/**
 * Allows ten wrong passwords in a row for a login, then one a minute. It counts by login and never by network address,
 * so a class behind one address cannot lock itself out.
 */
final class SignInThrottle {
    private static final int FREE_TRIES = 10;
    private static final Duration WAIT = Duration.ofMinutes(1);

    private final Database database;
    private final Clock clock;

    SignInThrottle(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    /** Counts a try as a failure before it is checked, so that tries in parallel gain nothing. */
    void count(String login) {
        // Hashed, because people type their password into the name field.
        count(Tokens.hash(Identity.fold(login)), "passwords for this name");
    }

    /** Codes have their own count, which the right password does not reset. */
    void countCode(Person person) {
        count(codesOf(person), "codes");
    }

    private void count(String name, String what) {
        Instant now = clock.instant();
        int allowed = database.write(handle -> {
            handle.execute("INSERT INTO sign_in_failure VALUES (?, 0, ?) ON CONFLICT DO NOTHING", name, now);
            return handle.execute("""
                    UPDATE sign_in_failure SET failures = failures + 1, last_at = ?
                    WHERE name_hash = ? AND (failures < ? OR last_at <= ?)""", now, name, FREE_TRIES, now.minus(WAIT));
        });
        if (allowed == 0) {
            throw new Refusal("There have been too many wrong " + what + ". Wait a minute and try again.");
        }
    }

    /** Resets the count. The row stays, so that a try in progress still finds it. */
    void clear(Person person) {
        clear(Tokens.hash(person.login()));
    }

    void clearCodes(Person person) {
        clear(codesOf(person));
    }

    private void clear(String name) {
        database.update(handle -> handle.execute("UPDATE sign_in_failure SET failures = 0 WHERE name_hash = ?", name));
    }

    /** No login's hash has a space in it. */
    private static String codesOf(Person person) {
        return "codes " + person.id();
    }
}
