package plim.course.api;

import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import plim.course.Refusal;
import plim.course.ShortText;
import plim.course.accounts.People;
import plim.course.accounts.Tokens;
import plim.course.mail.MailQueue;
import plim.course.store.Database;

/** Instructors' tokens. Each acts as its maker, in one course, within its scopes, until it expires or is revoked. */
public final class ApiTokens {
    public static final int MOST_DAYS = 365;

    /** Lets a scanner for leaked secrets recognise a token. */
    private static final String PREFIX = "plim_";

    private static final int LONGEST_NAME = 100;
    private static final String TOKENS = """
            SELECT t.id, t.course_id, t.person_id, p.name AS maker, t.name, t.scopes, t.created_at, t.expires_at
            FROM api_token t JOIN person p ON p.id = t.person_id""";

    /** {@code scopes} are keys, with spaces between them. */
    public record ApiToken(
            long id,
            long courseId,
            long personId,
            String maker,
            String name,
            String scopes,
            Instant createdAt,
            Instant expiresAt) {
        public boolean allows(ApiScope scope) {
            return Stream.of(scopes.split(" ")).anyMatch(scope.key()::equals);
        }

        public boolean hasExpired(Instant at) {
            return !at.isBefore(expiresAt);
        }
    }

    private final Database database;

    public ApiTokens(Database database) {
        this.database = database;
    }

    /** Returns the secret, which is not kept. */
    public String issue(long courseId, long personId, String name, Collection<ApiScope> scopes, int days, Instant at) {
        String checkedName = ShortText.required("A token's name", name, LONGEST_NAME);
        if (scopes.isEmpty()) {
            throw new Refusal("Tick at least one thing that the token may do.");
        }
        if (days < 1 || days > MOST_DAYS) {
            throw new Refusal("A token can last from 1 to " + MOST_DAYS + " days.");
        }
        String secret = PREFIX + new Tokens().next();
        database.update(handle -> {
            handle.execute(
                    """
                INSERT INTO api_token (token_hash, course_id, person_id, name, scopes, created_at, expires_at)
                VALUES (?, ?, ?, ?, ?, ?, ?)""",
                    Tokens.hash(secret),
                    courseId,
                    personId,
                    checkedName,
                    scopes.stream().distinct().sorted().map(ApiScope::key).collect(joining(" ")),
                    at,
                    at.plus(Duration.ofDays(days)));
            new MailQueue(database)
                    .securityNotice(
                            new People(database).get(personId),
                            "An API token was made for your account. The course's settings list it.");
        });
        return secret;
    }

    /** Empty if the secret is wrong, expired or revoked. */
    public Optional<ApiToken> find(String secret, Instant at) {
        return database.read(handle -> handle.select(TOKENS + " WHERE t.token_hash = ?", Tokens.hash(secret))
                        .mapTo(ApiToken.class)
                        .findOne())
                .filter(token -> !token.hasExpired(at));
    }

    /** Those of all the course's instructors, expired ones too. */
    public List<ApiToken> of(long courseId) {
        return database.read(handle -> handle.select(TOKENS + " WHERE t.course_id = ? ORDER BY t.id", courseId)
                .mapTo(ApiToken.class)
                .list());
    }

    public void revoke(long courseId, long id) {
        database.update(handle -> handle.execute("DELETE FROM api_token WHERE course_id = ? AND id = ?", courseId, id));
    }
}
