package plim.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** A browser without JavaScript: it keeps cookies and sends the CSRF token. Fields come as name, value, name, value. */
public final class Client {
    public static final String SIGN_IN_COOKIE = Cookies.SIGN_IN;

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    public record Reply(HttpResponse<byte[]> response) {
        public int status() {
            return response.statusCode();
        }

        public byte[] bytes() {
            return response.body();
        }

        public String body() {
            return new String(bytes(), UTF_8);
        }

        public Document html() {
            return Jsoup.parse(body());
        }

        /** What a reader sees. */
        public String text() {
            return html().text();
        }

        /** The empty text if there is no such header. */
        public String header(String name) {
            return String.join("\n", response.headers().allValues(name));
        }

        public String location() {
            return header("Location");
        }
    }

    private final String origin;
    private final Map<String, String> cookies;
    private final Map<String, String> headers;

    public Client(String origin) {
        this(origin, new ConcurrentHashMap<>(Map.of(Cookies.CSRF, "token-of-this-browser")), Map.of());
    }

    private Client(String origin, Map<String, String> cookies, Map<String, String> headers) {
        this.origin = origin;
        this.cookies = cookies;
        this.headers = headers;
    }

    public Client signedInWith(String token) {
        cookies.put(Cookies.SIGN_IN, token);
        return this;
    }

    /** The same browser at another server. */
    public Client at(String otherOrigin) {
        return new Client(otherOrigin, cookies, headers);
    }

    /** The same browser, sending one more header. */
    public Client with(String header, String value) {
        Map<String, String> more = new ConcurrentHashMap<>(headers);
        more.put(header, value);
        return new Client(origin, cookies, more);
    }

    public Client htmx() {
        return with("HX-Request", "true");
    }

    public Reply signIn(String login, String password) {
        return post("/sign-in", "login", login, "password", password);
    }

    /** Does not follow a redirect. */
    public Reply get(String path) {
        return send(request(path));
    }

    public Reply head(String path) {
        return send(request(path).method("HEAD", BodyPublishers.noBody()));
    }

    /** Does not follow a redirect. */
    public Reply post(String path, String... fields) {
        StringJoiner body = new StringJoiner("&").add("csrf=" + csrf());
        for (int i = 0; i < fields.length; i += 2) {
            body.add(URLEncoder.encode(fields[i], UTF_8) + "=" + URLEncoder.encode(fields[i + 1], UTF_8));
        }
        return postRaw(path, body.toString());
    }

    /** Sends the body as it is, with no CSRF token. */
    public Reply postRaw(String path, String body) {
        return send(request(path)
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(BodyPublishers.ofString(body)));
    }

    public Reply upload(String path, String field, String fileName, byte[] content, String... fields) {
        return upload(path, field, fileName, BodyPublishers.ofByteArray(content), fields);
    }

    public Reply upload(
            String path, String field, String fileName, HttpRequest.BodyPublisher content, String... fields) {
        String boundary = "boundary7MA4YWxkTrZu0gW";
        String part = "--" + boundary + "\r\nContent-Disposition: form-data; name=\"";
        StringBuilder head = new StringBuilder(part + "csrf\"\r\n\r\n" + csrf() + "\r\n");
        for (int i = 0; i < fields.length; i += 2) {
            head.append(part + fields[i] + "\"\r\n\r\n" + fields[i + 1] + "\r\n");
        }
        var body = BodyPublishers.concat(
                BodyPublishers.ofString(head + part + field + "\"; filename=\"" + fileName + "\"\r\n\r\n"),
                content,
                BodyPublishers.ofString("\r\n--" + boundary + "--\r\n"));
        return send(request(path)
                .header("Content-Type", "multipart/form-data; boundary=" + boundary)
                .POST(body));
    }

    /** Writes a large reply to a file, and gives its status. */
    public int save(String path, Path file) throws IOException, InterruptedException {
        return HTTP.send(request(path).build(), HttpResponse.BodyHandlers.ofFile(file))
                .statusCode();
    }

    /** The page at the end of a reply's redirects. */
    public Reply follow(Reply reply) {
        return reply.status() == 303 ? follow(get(reply.location().replaceFirst("#.*", ""))) : reply;
    }

    private String csrf() {
        return cookies.computeIfAbsent(Cookies.CSRF, name -> "next-token-of-this-browser");
    }

    private HttpRequest.Builder request(String path) {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(URI.create(origin + path)).timeout(Duration.ofMinutes(5));
        headers.forEach(request::header);
        return request.header(
                "Cookie", cookies.entrySet().stream().map(Object::toString).collect(joining("; ")));
    }

    private Reply send(HttpRequest.Builder request) {
        try {
            HttpResponse<byte[]> response = HTTP.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
            for (String cookie : response.headers().allValues("Set-Cookie")) {
                String[] parts = cookie.split("[=;]", 3);
                cookies.compute(parts[0], (name, old) -> parts[1].isEmpty() ? null : parts[1]);
            }
            return new Reply(response);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }
}
