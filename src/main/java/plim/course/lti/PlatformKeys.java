package plim.course.lti;

import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import java.net.http.HttpRequest;
import java.text.ParseException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import plim.course.Refusal;
import plim.course.outbox.RetryLater;

/** The keys that platforms publish. They rotate, so a set is read again after an hour and for an unknown key id. */
final class PlatformKeys {
    private static final Duration FRESH = Duration.ofHours(1);
    private static final int MOST_READS_A_MINUTE = 10;

    private static final class Known {
        private JWKSet keys = new JWKSet();
        private Instant readAt = Instant.EPOCH;
        private long minute;
        private int readsThisMinute;
    }

    private final PlatformHttp http;
    private final Clock clock;
    private final Map<String, Known> byUrl = new ConcurrentHashMap<>();

    PlatformKeys(PlatformHttp http, Clock clock) {
        this.http = http;
        this.clock = clock;
    }

    /** The RSA keys with this id, or all if the token names none. Some platforms' keys have no "alg", so that is not read. */
    List<RSAKey> named(Platform platform, @Nullable String keyId) {
        Known known = byUrl.computeIfAbsent(platform.jwksUrl(), url -> new Known());
        List<RSAKey> cached;
        synchronized (known) {
            cached = select(known.keys, keyId);
            boolean fresh = !cached.isEmpty() && known.readAt.plus(FRESH).isAfter(clock.instant());
            if (fresh || !mayRead(known)) {
                return cached;
            }
        }
        try {
            JWKSet keys = read(platform);
            synchronized (known) {
                known.keys = keys;
                known.readAt = clock.instant();
            }
            return select(keys, keyId);
        } catch (RetryLater | ParseException e) {
            if (cached.isEmpty()) {
                throw new Refusal(
                        "plim could not read the LMS's keys, so it cannot check this launch. Try again in a moment.",
                        e);
            }
            return cached;
        }
    }

    /** Anyone can send a launch with an unknown key id, which must not flood the platform. */
    private boolean mayRead(Known known) {
        long minute = clock.instant().getEpochSecond() / 60;
        known.readsThisMinute = minute == known.minute ? known.readsThisMinute + 1 : 1;
        known.minute = minute;
        return known.readsThisMinute <= MOST_READS_A_MINUTE || known.keys.isEmpty();
    }

    private JWKSet read(Platform platform) throws ParseException {
        return JWKSet.parse(http.send(platform.origins(), platform.jwksUrl(), HttpRequest.newBuilder())
                .body());
    }

    private static List<RSAKey> select(JWKSet keys, @Nullable String keyId) {
        return keys.getKeys().stream()
                .filter(key -> key instanceof RSAKey && (keyId == null || keyId.equals(key.getKeyID())))
                .map(JWK::toRSAKey)
                .toList();
    }
}
