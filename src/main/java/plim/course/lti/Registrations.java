package plim.course.lti;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URI;
import java.net.http.HttpRequest;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import plim.course.Refusal;
import plim.course.accounts.Tokens;
import plim.course.outbox.RetryLater;
import plim.course.store.Database;

/** LTI Dynamic Registration. The operator allows some origins, and gets an address that registers one platform on them. */
public final class Registrations {
    public static final String LOGIN = "/lti/login";
    public static final String LAUNCH = "/lti/launch";
    public static final String KEYS = "/lti/jwks";
    public static final String REGISTER = "/lti/register";

    private static final Duration LIFE = Duration.ofDays(14);

    private final Database database;
    private final Clock clock;
    private final PlatformHttp http;

    public Registrations(Database database, Clock clock, PlatformHttp http) {
        this.database = database;
        this.clock = clock;
        this.http = http;
    }

    /** The path and query that an administrator pastes into the platform. */
    public String allow(List<String> sites) {
        String origins = sites.stream().map(WebAddresses::origin).distinct().collect(Collectors.joining(" "));
        String token = new Tokens().next();
        database.update(handle -> handle.execute(
                "INSERT INTO lti_invitation VALUES (?, ?, ?)",
                Tokens.hash(token),
                origins,
                clock.instant().plus(LIFE)));
        return REGISTER + "?invitation=" + token;
    }

    /** The sites that may show the registration page in a frame. */
    public List<String> allowedOrigins() {
        return database
                .read(handle -> handle.select(
                                "SELECT origins FROM lti_invitation WHERE expires_at > ?", clock.instant())
                        .mapTo(String.class)
                        .list())
                .stream()
                .flatMap(origins -> WebAddresses.split(origins).stream())
                .distinct()
                .toList();
    }

    /** The invitation is used up only by a registration that succeeds. */
    public Platform register(String invitation, String configurationUrl, String registrationToken, String ownOrigin) {
        List<String> origins = database.read(handle -> handle.select(
                                "SELECT origins FROM lti_invitation WHERE token_hash = ? AND expires_at > ?",
                                Tokens.hash(invitation),
                                clock.instant())
                        .mapTo(String.class)
                        .findOne())
                .map(WebAddresses::split)
                .orElseThrow(Registrations::notAllowed);
        if (configurationUrl.isEmpty()) {
            throw new Refusal("Paste this address into the LMS, where it asks for a dynamic registration URL.");
        }
        // Canvas wants the token on this request too.
        JsonNode offer = call(origins, configurationUrl, registrationToken, HttpRequest.newBuilder());
        String authUrl = endpoint(offer, "authorization_endpoint", origins);
        String tokenUrl = endpoint(offer, "token_endpoint", origins);
        String jwksUrl = endpoint(offer, "jwks_uri", origins);
        JsonNode client = call(
                origins,
                endpoint(offer, "registration_endpoint", origins),
                registrationToken,
                HttpRequest.newBuilder()
                        .header("Content-Type", "application/json")
                        .POST(HttpRequest.BodyPublishers.ofString(
                                description(ownOrigin).toString())));
        String audience = LtiJson.text(offer.path("authorization_server"));
        // An administrator may deploy the tool again in any account or course, so every deployment is taken.
        return store(
                invitation,
                new Platform(
                        0,
                        LtiJson.text(offer.path("issuer")),
                        LtiJson.text(client.path("client_id")),
                        authUrl,
                        tokenUrl,
                        audience.isEmpty() ? tokenUrl : audience,
                        jwksUrl,
                        List.of(),
                        origins));
    }

    private Platform store(String invitation, Platform platform) {
        var platforms = new Platforms(database);
        return database.write(handle -> {
            if (handle.execute("DELETE FROM lti_invitation WHERE token_hash = ?", Tokens.hash(invitation)) == 0) {
                throw notAllowed();
            }
            // Otherwise one platform could put its keys in the place of another's.
            if (!platform.clientId().isEmpty()
                    && platforms.find(platform.issuer(), platform.clientId()).isPresent()) {
                throw new Refusal("A platform with this issuer and client id is registered already.");
            }
            return platforms.add(platform);
        });
    }

    private JsonNode call(List<String> origins, String url, String token, HttpRequest.Builder request) {
        try {
            PlatformHttp.Response response =
                    http.send(origins, url, PlatformHttp.bearing(token, request).header("Accept", "application/json"));
            if (!response.isSuccess()) {
                throw new Refusal("plim was not registered. " + response.inWords());
            }
            return response.json();
        } catch (RetryLater e) {
            throw new Refusal("plim was not registered. " + e.getMessage(), e);
        }
    }

    private static String endpoint(JsonNode offer, String name, List<String> origins) {
        String url = LtiJson.text(offer.path(name));
        if (url.isEmpty()) {
            throw new Refusal("The LMS's configuration has no " + name + ".");
        }
        return WebAddresses.within(origins, url).toString();
    }

    private static ObjectNode description(String origin) {
        ObjectNode client = LtiJson.object()
                .put("application_type", "web")
                .put("client_name", "plim")
                .put("initiate_login_uri", origin + LOGIN)
                .put("jwks_uri", origin + KEYS)
                .put("logo_uri", origin + "/static/icon.svg")
                .put("token_endpoint_auth_method", "private_key_jwt")
                .put(
                        "scope",
                        String.join(
                                " ",
                                LtiJson.SCORE_SCOPE,
                                LtiJson.LINE_ITEM_SCOPE,
                                LtiJson.READ_LINE_ITEM_SCOPE,
                                LtiJson.ROSTER_SCOPE));
        client.putArray("response_types").add("id_token");
        client.putArray("grant_types").add("implicit").add("client_credentials");
        client.putArray("redirect_uris").add(origin + LAUNCH);
        // Canvas withholds names and addresses without the privacy level, and Moodle without the claims.
        ObjectNode tool = client.putObject("https://purl.imsglobal.org/spec/lti-tool-configuration")
                .put("domain", URI.create(origin).getRawAuthority())
                .put("description", "An autograder for econometrics")
                .put("target_link_uri", origin + LAUNCH)
                .put("https://canvas.instructure.com/lti/privacy_level", "public");
        List.of("iss", "sub", "name", "given_name", "family_name", "email").forEach(tool.putArray("claims")::add);
        tool.putObject("custom_parameters").put(LaunchClaims.HISTORY, "$Context.id.history");
        ArrayNode messages = tool.putArray("messages");
        message(messages, LaunchClaims.RESOURCE_LINK, origin).add("course_navigation");
        message(messages, LaunchClaims.DEEP_LINK, origin)
                .add("assignment_selection")
                .add("link_selection")
                .add("module_index_menu_modal")
                .add("ContentArea");
        return client;
    }

    /** Adds a kind of message, and gives its list of placements. */
    private static ArrayNode message(ArrayNode messages, String type, String origin) {
        return messages.addObject()
                .put("type", type)
                .put("label", "plim")
                .put("target_link_uri", origin + LAUNCH)
                .putArray("placements");
    }

    private static Refusal notAllowed() {
        return new Refusal(
                "plim's operator has not allowed this registration, or its address was used or has expired. The operator gets a new one from \"plim lti allow\".");
    }
}
