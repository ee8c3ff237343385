package plim.course.lti;

import java.time.Clock;
import java.time.Duration;
import java.util.List;
import plim.course.Refusal;
import plim.course.accounts.Tokens;
import plim.course.store.Database;

/**
 * The two halves of a launch. A login sends the browser to the platform with a state and a nonce, and leaves a secret
 * in that browser. The launch that comes back counts once, and only with the secret.
 */
public final class Logins {
    public static final Duration LIFE = Duration.ofMinutes(10);

    /** What a platform sends to begin. {@code storageTarget} names its frame that keeps data for a tool, or is empty. */
    public record Initiation(
            String issuer,
            String clientId,
            String loginHint,
            String messageHint,
            String targetLink,
            String storageTarget) {}

    public record Begun(String authUrl, String state, String secret) {}

    /** A launch that is signed and in order, but may have arrived in another browser. */
    public record Verified(LaunchClaims launch, String state, String storageTarget) {}

    record Login(String nonce, long platformId, String storageTarget) {}

    private final Database database;
    private final Clock clock;
    private final Platforms platforms;
    private final LaunchVerifier verifier;
    private final Tokens tokens = new Tokens();

    public Logins(Database database, Clock clock, PlatformHttp http) {
        this.database = database;
        this.clock = clock;
        this.platforms = new Platforms(database);
        this.verifier = new LaunchVerifier(http, clock);
    }

    public Begun begin(Initiation login, String ownOrigin) {
        Platform platform = platforms
                .find(login.issuer(), login.clientId())
                .orElseThrow(() -> new Refusal(
                        "This launch comes from an issuer and client id that are not registered with plim."));
        if (login.loginHint().isEmpty()) {
            throw new Refusal("This launch has no login hint.");
        }
        if (!login.targetLink().isEmpty()) {
            LaunchVerifier.checkTarget(login.targetLink(), ownOrigin);
        }
        String state = tokens.next();
        String nonce = tokens.next();
        String secret = tokens.next();
        database.update(handle -> handle.execute(
                "INSERT INTO lti_login VALUES (?, ?, ?, ?, ?, ?)",
                state,
                nonce,
                Tokens.hash(secret),
                platform.id(),
                LtiJson.line(login.storageTarget()),
                clock.instant().plus(LIFE)));
        // Moodle takes exactly this scope, mode and address.
        String query = WebAddresses.encoded(
                "scope",
                "openid",
                "response_type",
                "id_token",
                "response_mode",
                "form_post",
                "prompt",
                "none",
                "client_id",
                platform.clientId(),
                "redirect_uri",
                ownOrigin + Registrations.LAUNCH,
                "login_hint",
                login.loginHint(),
                "lti_message_hint",
                login.messageHint(),
                "state",
                state,
                "nonce",
                nonce);
        return new Begun(platform.authUrl() + (platform.authUrl().contains("?") ? "&" : "?") + query, state, secret);
    }

    public Verified verify(String state, String idToken, String ownOrigin) {
        Login login = database.read(handle -> handle.select(
                                "SELECT * FROM lti_login WHERE state = ? AND expires_at > ?", state, clock.instant())
                        .map((row, context) -> new Login(
                                row.getString("nonce"), row.getLong("platform_id"), row.getString("storage_target")))
                        .findOne())
                .orElseThrow(
                        () -> new Refusal(
                                "This launch was already used, has expired, or has a state that plim did not give it. Open it again from the LMS."));
        return new Verified(
                verifier.verify(platforms.get(login.platformId()), idToken, login.nonce(), ownOrigin),
                state,
                login.storageTarget());
    }

    /** Uses up the login. Of two racing uses, one is refused. */
    public LaunchClaims finish(Verified verified, String secret) {
        if (database.write(handle -> handle.execute(
                        "DELETE FROM lti_login WHERE state = ? AND secret_hash = ?",
                        verified.state(),
                        Tokens.hash(secret)))
                == 0) {
            throw new Refusal(
                    "This launch did not begin in this browser, or the browser dropped plim's state cookie. Open it again from the LMS, in a new window.");
        }
        return verified.launch();
    }

    public void forgetExpired() {
        database.update(handle -> List.of("lti_login", "lti_ticket", "lti_invitation")
                .forEach(table -> handle.execute("DELETE FROM " + table + " WHERE expires_at <= ?", clock.instant())));
    }
}
