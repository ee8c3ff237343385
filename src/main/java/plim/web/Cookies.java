package plim.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.time.Duration;
import java.util.Optional;

/** The cookies of one request. All are HttpOnly, and all but a launch's are SameSite. Behind TLS they are Secure and bound to the host. */
record Cookies(Context context, boolean secure) {
    static final String SIGN_IN = "plim-sign-in";
    static final String CSRF = "plim-csrf";
    static final String VIEW_AS = "plim-view-as";
    static final String NOTICE = "plim-notice";

    Optional<String> get(String name) {
        try {
            return Optional.ofNullable(context.cookie(prefixed(name)))
                    .filter(value -> !value.isEmpty())
                    .map(value -> URLDecoder.decode(value, UTF_8));
        } catch (IllegalArgumentException notOurs) {
            return Optional.empty();
        }
    }

    void set(String name, String value, Duration life) {
        set(name, value, life, "; SameSite=Lax" + (secure ? "; Secure" : ""));
    }

    /**
     * A cookie that comes back with another site's POST. Browsers take SameSite=None only with Secure, so a plain site relies
     * on their default. In a frame, those that block third-party cookies may still keep a partitioned one.
     */
    void setAcrossSites(String name, String value, Duration life, boolean framed) {
        set(name, value, life, (secure || framed ? "; SameSite=None; Secure" : "") + (framed ? "; Partitioned" : ""));
    }

    private void set(String name, String value, Duration life, String attributes) {
        context.res()
                .addHeader(
                        "Set-Cookie",
                        prefixed(name) + "=" + URLEncoder.encode(value, UTF_8) + "; Path=/; Max-Age=" + life.toSeconds()
                                + "; HttpOnly" + attributes);
    }

    void remove(String name) {
        set(name, "", Duration.ZERO);
    }

    private String prefixed(String name) {
        return secure ? "__Host-" + name : name;
    }
}
