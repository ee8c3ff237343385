package plim.course.lti;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import plim.course.Refusal;
import plim.course.outbox.RetryLater;

/** Every call to a platform. It reaches only allowed origins, follows no redirect, and limits a reply's time and size. */
public final class PlatformHttp {
    public static final Duration PATIENCE = Duration.ofSeconds(20);

    private static final int MOST_BYTES = 16 << 20;

    record Response(int status, HttpHeaders headers, String body) {
        boolean isSuccess() {
            return status / 100 == 2;
        }

        JsonNode json() {
            return LtiJson.parse(body);
        }

        /** A sentence for staff, with the platform's own words if it gave any outside a web page. */
        String inWords() {
            JsonNode json = json();
            String said = Stream.of("message", "error_description", "reason", "error")
                    .map(name -> LtiJson.text(json.findPath(name)))
                    .filter(text -> !text.isEmpty())
                    .findFirst()
                    .orElse(body.strip().startsWith("<") ? "" : body);
            return "The LMS answered " + status + (said.isBlank() ? "." : ": “" + LtiJson.line(said) + "”");
        }
    }

    private final Duration patience;
    private @Nullable HttpClient client;

    public PlatformHttp(Duration patience) {
        this.patience = patience;
    }

    /**
     * @throws Refusal if the address is not allowed
     * @throws RetryLater if no whole reply came
     */
    Response send(List<String> origins, String url, HttpRequest.Builder request) {
        // Canvas refuses a request without a User-Agent.
        request.uri(WebAddresses.within(origins, url))
                .setHeader("User-Agent", "plim")
                .timeout(patience);
        var body = new ByteArrayOutputStream();
        var reply = client().sendAsync(request.build(), HttpResponse.BodyHandlers.ofByteArrayConsumer(bytes -> {
            bytes.ifPresent(body::writeBytes);
            if (body.size() > MOST_BYTES) {
                throw new IllegalStateException("The reply is too large");
            }
        }));
        try {
            HttpResponse<Void> response = reply.get(patience.toMillis(), TimeUnit.MILLISECONDS);
            return new Response(response.statusCode(), response.headers(), body.toString(UTF_8));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw noAnswer(url);
        } catch (ExecutionException | TimeoutException e) {
            throw noAnswer(url);
        } finally {
            reply.cancel(true);
        }
    }

    /** Refuses a token that could not stand in a header, without repeating it. */
    static HttpRequest.Builder bearing(String token, HttpRequest.Builder request) {
        if (!token.matches("[!-~]*")) {
            throw new Refusal("The LMS gave a token that plim cannot read.");
        }
        return token.isEmpty() ? request : request.setHeader("Authorization", "Bearer " + token);
    }

    private static RetryLater noAnswer(String url) {
        return new RetryLater("The LMS at " + WebAddresses.origin(url) + " did not answer.", Duration.ZERO);
    }

    /** Made at first use, because it starts a thread and most servers have no platform. */
    private synchronized HttpClient client() {
        if (client == null) {
            client = HttpClient.newBuilder()
                    .version(HttpClient.Version.HTTP_1_1)
                    .connectTimeout(patience)
                    .build();
        }
        return client;
    }
}
