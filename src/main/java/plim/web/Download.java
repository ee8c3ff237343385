package plim.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpStatus;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URLEncoder;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import plim.problem.markup.OneLine;

/**
 * A file that is written as it is sent. Its content is not trusted: were a browser to open it, it could run no script
 * and would not belong to this site.
 *
 * @param inline whether a link to it shows it, and does not save it
 * @param fixed empty if the content is made afresh each time
 */
public record Download(String name, String contentType, boolean inline, Optional<Fixed> fixed, Writer writer) {
    private static final Logger LOG = LoggerFactory.getLogger(Download.class);

    /** Jetty takes this status as an order to break the connection. */
    private static final int ABORT = -1;

    /** Of content that never changes, which a browser may keep as long as it asks each time. */
    public record Fixed(String id, long size) {}

    public interface Writer {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Any text is safe as the name. */
    static String disposition(String kind, String name) {
        String plain = name.replaceAll("[^A-Za-z0-9._ -]", "_");
        String exact = URLEncoder.encode(OneLine.of(name).replaceAll("[/\\\\*]", "_"), UTF_8)
                .replace("+", "%20");
        return kind + "; filename=\"" + plain + "\"; filename*=UTF-8''" + exact;
    }

    void send(Context context) {
        context.contentType(contentType)
                .header("Content-Disposition", disposition(inline ? "inline" : "attachment", name))
                .header(
                        "Content-Security-Policy",
                        "sandbox; default-src 'none'; style-src 'unsafe-inline'; img-src data:; frame-ancestors 'none'")
                .header("Cross-Origin-Resource-Policy", "same-origin");
        HttpServletResponse response = context.res();
        if (fixed.isPresent()) {
            String etag = "\"" + fixed.get().id() + "\"";
            context.header("Cache-Control", "private, no-cache").header("ETag", etag);
            if (etag.equals(context.header("If-None-Match"))) {
                context.status(HttpStatus.NOT_MODIFIED);
                return;
            }
            response.setContentLengthLong(fixed.get().size());
        }
        try {
            if (!context.method().equals(HandlerType.HEAD)) {
                write(response);
            }
        } catch (IOException gone) {
            LOG.debug("A download was broken off", gone);
        }
    }

    /** After a fault the connection is broken, so that nobody takes part of a file for the whole. */
    private void write(HttpServletResponse response) throws IOException {
        try {
            writer.writeTo(response.getOutputStream());
        } catch (RuntimeException fault) {
            LOG.error("A download failed", fault);
            response.sendError(ABORT);
        }
    }
}
