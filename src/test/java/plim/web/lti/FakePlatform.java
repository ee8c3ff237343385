package plim.web.lti;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.JWSObject;
import com.nimbusds.jose.Payload;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.crypto.RSASSAVerifier;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.KeyUse;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.text.ParseException;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import plim.course.lti.Platform;

/**
 * An LMS on loopback with the reported habits of Canvas or of Moodle. It is as strict as they are, and can be told to refuse,
 * throttle or hang. Its host is localhost, which a browser takes for another site than plim's 127.0.0.1.
 */
final class FakePlatform implements AutoCloseable {
    enum Habits {
        CANVAS,
        MOODLE
    }

    record Answer(int status, String body, Map<String, String> headers) {
        Answer(int status, Object body) {
            this(status, body.toString(), Map.of());
        }
    }

    static final ObjectMapper JSON = new ObjectMapper();
    static final String CLIENT = "client-7";
    static final String CLAIM = "https://purl.imsglobal.org/spec/lti/claim/";
    static final String SCOPE = "https://purl.imsglobal.org/spec/lti-ags/scope/";
    static final String GRADES = "https://purl.imsglobal.org/spec/lti-ags/claim/endpoint";
    static final String ROLE = "http://purl.imsglobal.org/vocab/lis/v2/membership";
    static final RSAKey FIRST_KEY = key("first");
    static final RSAKey SECOND_KEY = key("second");

    final FakeGradebook gradebook;
    final List<ObjectNode> members = new CopyOnWriteArrayList<>();
    final List<String> calls = new CopyOnWriteArrayList<>();
    /** Replace the usual answers of a path. */
    final Map<String, Function<Map<String, String>, Answer>> pages = new ConcurrentHashMap<>();

    volatile RSAKey key = FIRST_KEY;
    volatile boolean grantsScores = true;
    volatile JsonNode registration;
    /** Gives the public keys of the tool. */
    volatile Supplier<String> toolKeys;

    private final Habits habits;
    private final Clock clock;
    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Map<String, String> scopeByToken = new ConcurrentHashMap<>();

    FakePlatform(Habits habits, Clock clock) {
        this.habits = habits;
        this.clock = clock;
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        gradebook = new FakeGradebook(habits, url(""));
        server.createContext("/", this::handle);
        server.setExecutor(threads);
        server.start();
    }

    String url(String path) {
        return "http://localhost:" + server.getAddress().getPort() + path;
    }

    /** As with Brightspace, the audience of a token request is not the token URL. */
    Platform platform() {
        return new Platform(
                0,
                url(""),
                CLIENT,
                url("/auth"),
                url("/token"),
                url("/audience"),
                url("/keys"),
                List.of("d1", "d2"),
                List.of());
    }

    ObjectNode claims(String user, String... roles) {
        ObjectNode claims = JSON.createObjectNode()
                .put("iss", url(""))
                .put("aud", CLIENT)
                .put("sub", user)
                .put("name", "Pat " + user)
                .put("iat", clock.instant().getEpochSecond())
                .put("exp", clock.instant().getEpochSecond() + 60)
                .put(CLAIM + "version", "1.3.0")
                .put(CLAIM + "message_type", "LtiResourceLinkRequest")
                .put(CLAIM + "deployment_id", "d1");
        claims.set(
                CLAIM + "roles",
                JSON.valueToTree(Stream.of(roles)
                        .map(role -> role.startsWith("#") || role.startsWith("/") ? ROLE + role : role)
                        .toList()));
        claims.putObject(CLAIM + "resource_link").put("id", "link");
        claims.putObject(CLAIM + "context").put("id", "econ").put("title", "ECON 710 <xss>");
        claims.putObject(CLAIM + "lis").put("person_sourcedid", "$Person.sourcedId");
        claims.putObject(GRADES)
                .put("lineitems", gradebook.url(""))
                .putArray("scope")
                .add(SCOPE + "score")
                .add(SCOPE + "lineitem");
        claims.putObject("https://purl.imsglobal.org/spec/lti-nrps/claim/namesroleservice")
                .put("context_memberships_url", url("/members"));
        return claims;
    }

    ObjectNode deepLinking(ObjectNode claims) {
        claims.put(CLAIM + "message_type", "LtiDeepLinkingRequest")
                .putObject("https://purl.imsglobal.org/spec/lti-dl/claim/deep_linking_settings")
                .put("deep_link_return_url", url("/return"))
                .put("accept_multiple", true)
                .put("data", "opaque");
        return claims;
    }

    ObjectNode member(String user, String role) {
        ObjectNode member = JSON.createObjectNode()
                .put("user_id", user)
                .put("name", "Pat " + user)
                .put("status", "Active");
        member.putArray("roles").add(habits == Habits.MOODLE ? role : ROLE + "#" + role);
        members.add(member);
        return member;
    }

    String sign(ObjectNode claims) {
        return sign(claims, key, key.getKeyID());
    }

    static String sign(ObjectNode claims, RSAKey key, String keyId) {
        try {
            var token = new JWSObject(
                    new JWSHeader.Builder(JWSAlgorithm.RS256).keyID(keyId).build(), new Payload(claims.toString()));
            token.sign(new RSASSASigner(key));
            return token.serialize();
        } catch (JOSEException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The claims of a token that the tool's published key confirms. */
    JsonNode fromTool(String token) {
        try {
            JWSObject signed = JWSObject.parse(token);
            RSAKey toolKey = JWKSet.parse(toolKeys.get())
                    .getKeyByKeyId(signed.getHeader().getKeyID())
                    .toRSAKey();
            assertThat(List.of(toolKey.getAlgorithm(), toolKey.getKeyUse(), toolKey.isPrivate()))
                    .containsExactly(JWSAlgorithm.RS256, KeyUse.SIGNATURE, false);
            assertThat(signed.verify(new RSASSAVerifier(toolKey))).isTrue();
            return JSON.readTree(signed.getPayload().toString());
        } catch (ParseException | JOSEException | IOException e) {
            throw new IllegalStateException(e);
        }
    }

    static Map<String, String> fields(String encoded) {
        return Stream.of(encoded.split("&"))
                .map(pair -> pair.split("=", 2))
                .filter(pair -> pair.length == 2)
                .collect(Collectors.toMap(pair -> pair[0], pair -> URLDecoder.decode(pair[1], UTF_8)));
    }

    private void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            Answer answer =
                    answer(exchange, new String(exchange.getRequestBody().readAllBytes(), UTF_8));
            answer.headers().forEach(exchange.getResponseHeaders()::add);
            byte[] body = (answer.body() + "\n").getBytes(UTF_8);
            exchange.getResponseHeaders().add("Connection", "close");
            exchange.sendResponseHeaders(answer.status(), body.length);
            exchange.getResponseBody().write(body);
        }
    }

    private Answer answer(HttpExchange exchange, String body) throws IOException {
        String path = exchange.getRequestURI().getPath();
        String query = Objects.requireNonNullElse(exchange.getRequestURI().getRawQuery(), "");
        Function<String, String> header =
                name -> Objects.requireNonNullElse(exchange.getRequestHeaders().getFirst(name), "");
        String token = header.apply("Authorization").replace("Bearer ", "");
        String scope = scopeByToken.getOrDefault(token, "");
        calls.add(path);
        if (pages.containsKey(path)) {
            return pages.get(path).apply(fields(query + "&" + body));
        }
        if (header.apply("User-Agent").isEmpty()) {
            return new Answer(403, "No user agent");
        }
        if (path.startsWith("/items")) {
            return scope.equals(SCOPE + (path.endsWith("/scores") ? "score" : "lineitem"))
                    ? gradebook.answer(
                            exchange.getRequestMethod(), path, query, header.apply("Content-Type"), JSON.readTree(body))
                    : new Answer(401, "");
        }
        return switch (path) {
            case "/keys" -> new Answer(200, new JWKSet(key).toString(true));
            case "/token" -> grant(fields(body));
            case "/members" ->
                scope.endsWith("contextmembership.readonly")
                        ? FakeGradebook.page(
                                members,
                                query,
                                url("/members?"),
                                some -> JSON.createObjectNode().set("members", some))
                        : new Answer(401, "");
            case "/configuration" ->
                !token.equals("to-register")
                        ? new Answer(401, "")
                        : new Answer(
                                200,
                                JSON.createObjectNode()
                                        .put("issuer", url(""))
                                        .put("authorization_endpoint", url("/auth"))
                                        .put("token_endpoint", url("/token"))
                                        .put("jwks_uri", url("/keys"))
                                        .put("registration_endpoint", url("/register")));
            case "/register" -> {
                registration = JSON.readTree(body);
                yield token.equals("to-register")
                        ? new Answer(200, JSON.createObjectNode().put("client_id", CLIENT))
                        : new Answer(401, "");
            }
            default -> new Answer(404, "");
        };
    }

    private Answer grant(Map<String, String> form) {
        JsonNode assertion = fromTool(form.get("client_assertion"));
        if (!assertion.path("aud").asText().equals(url("/audience"))
                || !assertion.path("sub").asText().equals(CLIENT)
                || !assertion.has("jti")) {
            return new Answer(400, "{\"error\": \"invalid_client\"}");
        }
        String token = UUID.randomUUID().toString();
        String scope = grantsScores ? form.get("scope") : form.get("scope").replace(SCOPE + "score", "");
        scopeByToken.put(token, scope);
        return new Answer(
                200,
                JSON.createObjectNode()
                        .put("access_token", token)
                        .put("expires_in", 3600)
                        .put("scope", scope));
    }

    void revokeTokens() {
        scopeByToken.clear();
    }

    /** With no "alg", like Brightspace's. */
    private static RSAKey key(String id) {
        try {
            return new RSAKeyGenerator(2048).keyID(id).generate();
        } catch (JOSEException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void close() {
        gradebook.release.countDown();
        server.stop(0);
        threads.shutdown();
    }
}
