package plim.course.lti;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpRequest;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import plim.course.Refusal;
import plim.course.outbox.RetryLater;
import plim.course.store.Database;

/**
 * Calls to a platform's gradebook and roster, one at a time and with a cached access token. A platform that is down or
 * throttling is left alone for a while, so a long queue neither floods it nor holds up the others.
 */
public final class PlatformServices {
    private static final Duration PAUSE = Duration.ofSeconds(25);
    private static final long LONGEST_PAUSE_SECONDS = 3_600;
    private static final int MOST_PAGES = 1_000;
    private static final Pattern NEXT = Pattern.compile("<([^>]*)>[^<]*;\\s*rel=\"?next\\b");

    private record AccessToken(String value, Instant renewAt) {}

    private static final class Channel {
        private final Map<String, AccessToken> tokensByScope = new HashMap<>();
        private Instant pausedUntil = Instant.EPOCH;
        private String pauseCause = "";
    }

    private final Platforms platforms;
    private final ToolKey key;
    private final PlatformHttp http;
    private final Clock clock;
    private final Map<Long, Channel> channels = new ConcurrentHashMap<>();

    public PlatformServices(Database database, Clock clock, PlatformHttp http) {
        this.platforms = new Platforms(database);
        this.key = new ToolKey(database, clock);
        this.http = http;
        this.clock = clock;
    }

    /** Every page of a list, or an exception. The address of the next page is followed as it is given. */
    List<JsonNode> pages(LmsCourse course, String scope, String url, String type) {
        List<JsonNode> pages = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (String next = url; !next.isEmpty(); ) {
            if (!seen.add(next) || seen.size() > MOST_PAGES) {
                throw new Refusal("The LMS's list has no last page.");
            }
            PlatformHttp.Response response =
                    call(course, scope, next, HttpRequest.newBuilder().header("Accept", type));
            pages.add(response.json());
            Matcher link = NEXT.matcher(String.join(",", response.headers().allValues("Link")));
            next = link.find() ? link.group(1) : "";
        }
        return pages;
    }

    JsonNode send(LmsCourse course, String scope, String method, String url, String type, JsonNode body) {
        return call(
                        course,
                        scope,
                        url,
                        HttpRequest.newBuilder()
                                .header("Content-Type", type)
                                .method(method, HttpRequest.BodyPublishers.ofString(body.toString())))
                .json();
    }

    /** Throws {@link RetryLater} if trying again may help, and {@link Refusal} if not. */
    private PlatformHttp.Response call(LmsCourse course, String scope, String url, HttpRequest.Builder request) {
        Platform platform = platforms.get(course.platformId());
        Channel channel = channels.computeIfAbsent(platform.id(), id -> new Channel());
        synchronized (channel) {
            if (channel.pausedUntil.isAfter(clock.instant())) {
                throw new RetryLater(channel.pauseCause, Duration.between(clock.instant(), channel.pausedUntil));
            }
            var response =
                    exchange(platform, channel, url, PlatformHttp.bearing(token(platform, channel, scope), request));
            if (response.status() == 401) {
                channel.tokensByScope.remove(scope);
                response = exchange(
                        platform, channel, url, PlatformHttp.bearing(token(platform, channel, scope), request));
            }
            if (response.isSuccess()) {
                return response;
            }
            // Moodle answers 409, and Canvas 400, to a timestamp that is not after their last. The next try has a later
            // one.
            boolean early = response.status() == 409
                    || (response.status() == 400 && response.body().contains("timestamp"));
            if (early || response.status() >= 500 || response.status() == 408) {
                throw new RetryLater(response.inWords(), Duration.ZERO);
            }
            throw new Refusal(response.inWords());
        }
    }

    private PlatformHttp.Response exchange(
            Platform platform, Channel channel, String url, HttpRequest.Builder request) {
        PlatformHttp.Response response;
        try {
            response = http.send(platform.origins(), url, request);
        } catch (RetryLater silent) {
            throw pause(channel, String.valueOf(silent.getMessage()), PAUSE);
        }
        // Older Canvas throttles with 403.
        boolean throttled = response.status() == 429
                || (response.status() == 403
                        && response.body().toLowerCase(Locale.ROOT).contains("rate limit"));
        if (throttled || response.status() == 503) {
            throw pause(
                    channel,
                    response.inWords(),
                    response.headers()
                            .firstValue("Retry-After")
                            .filter(seconds -> seconds.matches("\\d{1,9}"))
                            .map(seconds ->
                                    Duration.ofSeconds(Math.min(Long.parseLong(seconds), LONGEST_PAUSE_SECONDS)))
                            .orElse(PAUSE));
        }
        return response;
    }

    private String token(Platform platform, Channel channel, String scope) {
        AccessToken cached = channel.tokensByScope.get(scope);
        if (cached != null && cached.renewAt().isAfter(clock.instant())) {
            return cached.value();
        }
        String assertion = key.sign(
                platform,
                platform.audience(),
                LtiJson.object()
                        .put("sub", platform.clientId())
                        .put("jti", UUID.randomUUID().toString()));
        String form = WebAddresses.encoded(
                "grant_type",
                "client_credentials",
                "client_assertion_type",
                "urn:ietf:params:oauth:client-assertion-type:jwt-bearer",
                "client_assertion",
                assertion,
                "scope",
                scope);
        var response = exchange(
                platform,
                channel,
                platform.tokenUrl(),
                HttpRequest.newBuilder()
                        .header("Content-Type", "application/x-www-form-urlencoded")
                        .POST(HttpRequest.BodyPublishers.ofString(form)));
        JsonNode grant = response.json();
        String value = LtiJson.text(grant.path("access_token"));
        // Moodle grants less than was asked for without an error.
        boolean narrowed = response.isSuccess()
                ? grant.has("scope")
                        && !WebAddresses.split(LtiJson.text(grant.path("scope")))
                                .contains(scope)
                : response.body().contains("invalid_scope");
        if (narrowed) {
            throw new Refusal(
                    "The LMS does not grant plim the scope " + scope + ". Its administrator can turn that service on.");
        }
        if (!response.isSuccess() || value.isEmpty()) {
            throw pause(
                    channel,
                    "plim got no access token. "
                            + (response.isSuccess() ? "The LMS's reply had none." : response.inWords()),
                    PAUSE);
        }
        channel.tokensByScope.put(
                scope,
                new AccessToken(
                        value,
                        clock.instant().plusSeconds(grant.path("expires_in").asInt(3_600) - 60L)));
        return value;
    }

    private RetryLater pause(Channel channel, String cause, Duration wait) {
        channel.pausedUntil = clock.instant().plus(wait);
        channel.pauseCause = cause;
        return new RetryLater(cause, wait);
    }
}
