package plim.course.lti;

import com.fasterxml.jackson.databind.JsonNode;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSObject;
import com.nimbusds.jose.crypto.RSASSAVerifier;
import com.nimbusds.jose.jwk.RSAKey;
import java.text.ParseException;
import java.time.Clock;
import java.util.List;
import java.util.Set;
import plim.course.Refusal;

/** Checks a launch's id token. Each refusal names its cause. */
final class LaunchVerifier {
    /** How far a platform's clock may differ from plim's. */
    private static final long LEEWAY_SECONDS = 60;

    private static final Set<JWSAlgorithm> ALGORITHMS =
            Set.of(JWSAlgorithm.RS256, JWSAlgorithm.RS384, JWSAlgorithm.RS512);

    private final PlatformKeys keys;
    private final Clock clock;

    LaunchVerifier(PlatformHttp http, Clock clock) {
        this.keys = new PlatformKeys(http, clock);
        this.clock = clock;
    }

    LaunchClaims verify(Platform platform, String idToken, String nonce, String ownOrigin) {
        JsonNode claims = signedClaims(platform, idToken);
        var launch = new LaunchClaims(platform, claims);
        checkAddress(launch, ownOrigin);
        checkTimes(claims);
        require(
                LtiJson.text(claims.path("nonce")).equals(nonce),
                "has a nonce that plim did not give it, so it may be a replay");
        checkMessage(launch);
        return launch;
    }

    static void checkTarget(String targetLink, String ownOrigin) {
        require(
                targetLink.equals(ownOrigin) || targetLink.startsWith(ownOrigin + "/"),
                "is addressed to another site than " + ownOrigin);
    }

    private JsonNode signedClaims(Platform platform, String idToken) {
        try {
            JWSObject token = JWSObject.parse(idToken);
            require(ALGORITHMS.contains(token.getHeader().getAlgorithm()), "has a signature of another kind than RSA");
            for (RSAKey key : keys.named(platform, token.getHeader().getKeyID())) {
                if (token.verify(new RSASSAVerifier(key))) {
                    return LtiJson.parse(token.getPayload().toString());
                }
            }
        } catch (ParseException | JOSEException e) {
            throw new Refusal("This launch has no id token with a signature that plim can read.", e);
        }
        throw new Refusal("This launch has a signature that none of the LMS's keys confirms.");
    }

    private static void checkAddress(LaunchClaims launch, String ownOrigin) {
        Platform platform = launch.platform();
        JsonNode claims = launch.json();
        List<String> audience = LtiJson.texts(claims.path("aud"));
        String party = LtiJson.text(claims.path("azp"));
        require(
                LtiJson.text(claims.path("iss")).equals(platform.issuer()),
                "names another issuer than the one that began it");
        require(
                audience.contains(platform.clientId())
                        && (party.isEmpty() ? audience.size() == 1 : party.equals(platform.clientId())),
                "is addressed to another tool: its audience is not plim's client id");
        require(
                !launch.deployment().isEmpty()
                        && (platform.deployments().isEmpty()
                                || platform.deployments().contains(launch.deployment())),
                "comes from the deployment \"" + LtiJson.line(launch.deployment()) + "\", which is not registered");
        if (!launch.text("target_link_uri").isEmpty()) {
            checkTarget(launch.text("target_link_uri"), ownOrigin);
        }
    }

    private void checkTimes(JsonNode claims) {
        long now = clock.instant().getEpochSecond();
        require(
                claims.path("exp").isNumber() && claims.path("iat").isNumber(),
                "does not say when it was issued and when it expires");
        require(claims.path("exp").asDouble() > now - LEEWAY_SECONDS, "has expired. Open it again from the LMS");
        require(
                Math.max(claims.path("iat").asDouble(), claims.path("nbf").asDouble()) < now + LEEWAY_SECONDS,
                "is dated in the future. The clock of the LMS or of plim is wrong");
    }

    private static void checkMessage(LaunchClaims launch) {
        require(launch.text("version").equals("1.3.0"), "is not of LTI version 1.3.0");
        require(launch.user().id().matches(".{1,255}"), "does not say who you are");
        require(launch.contextId().matches(".{1,255}"), "does not come from a course");
        if (launch.isDeepLinking()) {
            WebAddresses.within(
                    launch.platform().origins(),
                    LtiJson.text(launch.deepLinking().path("deep_link_return_url")));
        } else {
            require(
                    launch.text("message_type").equals(LaunchClaims.RESOURCE_LINK),
                    "has a message type that plim does not take");
            require(!LtiJson.text(launch.claim("resource_link").path("id")).isEmpty(), "names no resource link");
        }
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new Refusal("This launch " + otherwise + ".");
        }
    }
}
