package plim.course.lti;

import java.time.Clock;
import java.time.Duration;
import plim.course.Refusal;
import plim.course.accounts.Tokens;
import plim.course.store.Database;

/** A ticket stands for a verified launch on the pages that follow it, which may be in a frame that has no cookies. */
public final class LaunchTickets {
    public static final Duration LIFE = Duration.ofMinutes(15);

    private final Database database;
    private final Clock clock;

    public LaunchTickets(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    public String issue(LaunchClaims launch) {
        String ticket = new Tokens().next();
        database.update(handle -> handle.execute(
                "INSERT INTO lti_ticket VALUES (?, ?, ?, ?)",
                Tokens.hash(ticket),
                launch.platform().id(),
                launch.json().toString(),
                clock.instant().plus(LIFE)));
        return ticket;
    }

    public LaunchClaims read(String ticket) {
        return database.read(handle -> handle.select(
                                "SELECT platform_id, claims FROM lti_ticket WHERE token_hash = ? AND expires_at > ?",
                                Tokens.hash(ticket),
                                clock.instant())
                        .map((row, context) -> new LaunchClaims(
                                new Platforms(database).get(row.getLong(1)), LtiJson.parse(row.getString(2))))
                        .findOne())
                .orElseThrow(LaunchTickets::spent);
    }

    /** A ticket signs in one browser, once. */
    public void spend(String ticket) {
        if (database.write(handle -> handle.execute("DELETE FROM lti_ticket WHERE token_hash = ?", Tokens.hash(ticket)))
                == 0) {
            throw spent();
        }
    }

    private static Refusal spent() {
        return new Refusal("This launch was already used, or has expired. Open it again from the LMS.");
    }
}
