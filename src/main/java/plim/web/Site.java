package plim.web;

import java.net.URI;
import org.jspecify.annotations.Nullable;

/**
 * Where the server listens, and how browsers reach it.
 *
 * @param port 0 for any free port
 * @param publicUrl the address in front of a reverse proxy, if there is one
 */
public record Site(String host, int port, @Nullable URI publicUrl) {
    public static Site loopback(int port) {
        return new Site("127.0.0.1", port, null);
    }

    boolean isSecure() {
        return publicUrl != null && "https".equals(publicUrl.getScheme());
    }

    /** The start of every link, with no slash at its end. */
    public String origin() {
        if (publicUrl != null) {
            return publicUrl.getScheme() + "://" + publicUrl.getRawAuthority();
        }
        String name = host.equals("0.0.0.0") || host.equals("::") ? "localhost" : host;
        return "http://" + (name.contains(":") ? "[" + name + "]" : name) + ":" + port;
    }
}
