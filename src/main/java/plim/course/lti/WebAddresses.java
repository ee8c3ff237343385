package plim.course.lti;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import plim.course.Refusal;

/** The addresses of platforms: https, or http on loopback. */
public final class WebAddresses {
    private static final Pattern LOOPBACK = Pattern.compile("localhost|127(\\.\\d{1,3}){3}|\\[::1]");

    private WebAddresses() {}

    /** The scheme, host and port, as a browser writes them. Refuses any other kind of address. */
    public static String origin(String url) {
        String fault = "\"" + url + "\" is not an https address, or an http address on loopback.";
        URI uri;
        try {
            uri = new URI(url);
        } catch (URISyntaxException e) {
            throw new Refusal(fault, e);
        }
        String host = Objects.requireNonNullElse(uri.getHost(), "").toLowerCase(Locale.ROOT);
        boolean secure = "https".equals(uri.getScheme());
        boolean local = "http".equals(uri.getScheme()) && LOOPBACK.matcher(host).matches();
        if (host.isEmpty() || uri.getRawUserInfo() != null || uri.getPort() > 65_535 || !(secure || local)) {
            throw new Refusal(fault);
        }
        boolean usualPort = uri.getPort() == -1 || uri.getPort() == (secure ? 443 : 80);
        return uri.getScheme() + "://" + host + (usualPort ? "" : ":" + uri.getPort());
    }

    /** Refuses an address on any other site than these. */
    static URI within(List<String> origins, String url) {
        String origin = origin(url);
        if (!origins.contains(origin)) {
            throw new Refusal("The LMS named an address on " + origin + ", which plim's operator has not allowed.");
        }
        return URI.create(url);
    }

    /** Names and values in turn, as a query or a form. */
    static String encoded(String... fields) {
        List<String> pairs = new ArrayList<>();
        for (int i = 0; i < fields.length; i += 2) {
            if (!fields[i + 1].isEmpty()) {
                pairs.add(fields[i] + "=" + URLEncoder.encode(fields[i + 1], UTF_8));
            }
        }
        return String.join("&", pairs);
    }

    /** The items of a stored list. */
    static List<String> split(String spaced) {
        return Pattern.compile(" ")
                .splitAsStream(spaced)
                .filter(item -> !item.isEmpty())
                .toList();
    }
}
