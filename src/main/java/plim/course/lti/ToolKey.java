package plim.course.lti;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.JWSObject;
import com.nimbusds.jose.Payload;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.KeyUse;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import java.text.ParseException;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import plim.course.store.Database;

/** The RSA key with which plim signs for platforms. It is made at first use, and shared by all servers on the database. */
public final class ToolKey {
    private static final Duration MESSAGE_LIFE = Duration.ofMinutes(5);

    /** Some platforms refuse a message from their own future, however near. */
    private static final Duration BACKDATED = Duration.ofSeconds(10);

    private final Database database;
    private final Clock clock;

    public ToolKey(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    /** The public half, as a JSON Web Key Set. */
    public JsonNode published() {
        return LtiJson.parse(new JWKSet(key()).toString(true));
    }

    /** A JSON Web Token from plim's client id, with these claims too. */
    String sign(Platform platform, String audience, ObjectNode claims) {
        claims.put("iss", platform.clientId())
                .put("aud", audience)
                .put("iat", clock.instant().minus(BACKDATED).getEpochSecond())
                .put("exp", clock.instant().plus(MESSAGE_LIFE).getEpochSecond());
        RSAKey key = key();
        var token = new JWSObject(
                new JWSHeader.Builder(JWSAlgorithm.RS256)
                        .type(JOSEObjectType.JWT)
                        .keyID(key.getKeyID())
                        .build(),
                new Payload(claims.toString()));
        try {
            token.sign(new RSASSASigner(key));
        } catch (JOSEException e) {
            throw new IllegalStateException("plim's LTI key cannot sign", e);
        }
        return token.serialize();
    }

    private RSAKey key() {
        try {
            Optional<String> stored = stored();
            if (stored.isPresent()) {
                return RSAKey.parse(stored.get());
            }
            // Canvas refuses a key without "alg" and "use".
            String made = new RSAKeyGenerator(2048)
                    .algorithm(JWSAlgorithm.RS256)
                    .keyUse(KeyUse.SIGNATURE)
                    .keyIDFromThumbprint(true)
                    .generate()
                    .toJSONString();
            database.update(handle -> handle.execute("INSERT INTO lti_key VALUES (1, ?) ON CONFLICT DO NOTHING", made));
            return RSAKey.parse(stored().orElseThrow());
        } catch (ParseException | JOSEException e) {
            throw new IllegalStateException("plim's LTI key cannot be made or read", e);
        }
    }

    private Optional<String> stored() {
        return database.read(handle ->
                handle.select("SELECT jwk FROM lti_key").mapTo(String.class).findOne());
    }
}
