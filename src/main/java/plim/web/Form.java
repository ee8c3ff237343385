package plim.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import jakarta.servlet.MultipartConfigElement;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import plim.course.files.StoredFiles;

/** The body of a POST, in the order sent. Only staff routes and uploads take large bodies. */
record Form(Map<String, List<String>> fields, Map<String, List<Upload>> uploads) {
    static final Form EMPTY = new Form(Map.of(), Map.of());

    /** The hidden fields that the csrf macro of templates/layout.ftlh gives every form. */
    static final Set<String> COMMON_FIELDS = Set.of("csrf", FormGuard.ID, FormGuard.VERSION);

    static final int MOST_FIELDS = 50_000;
    static final int MOST_BYTES = 512 << 10;
    private static final int MOST_BYTES_FOR_STAFF = 20 << 20;

    private static final int MOST_BYTES_FOR_UPLOADS = StoredFiles.LARGEST_FILE + MOST_BYTES;
    private static final String MULTIPART_CONFIG = "org.eclipse.jetty.multipartConfig";
    private static final int LARGEST_UPLOAD_IN_MEMORY = 1 << 10;

    static Form read(Context context, Route route) {
        boolean toDisk = route.effect() == Route.Effect.UPLOADS && context.isMultipartFormData();
        int limit = toDisk ? MOST_BYTES_FOR_UPLOADS : route.access().isForStaff() ? MOST_BYTES_FOR_STAFF : MOST_BYTES;
        Form form = new Form(new LinkedHashMap<>(), new LinkedHashMap<>());
        try {
            if (context.req().getContentLengthLong() > limit) {
                throw tooLarge(context, limit);
            }
            if (toDisk) {
                form.spoolParts(context, limit);
            } else if (context.isMultipartFormData()) {
                form.readParts(context, limit);
            } else {
                form.readPairs(context, limit);
            }
            return form;
        } catch (IOException | ServletException | IllegalArgumentException | IllegalStateException e) {
            // Jetty closes a connection whose body it could not read, and the client must not send its next request
            // there.
            context.header("Connection", "close");
            throw new HttpRejection(
                    HttpStatus.BAD_REQUEST, "The form did not arrive whole. Go back and send it again.");
        }
    }

    /** A body that is not a form. */
    static String text(Context context) {
        try {
            byte[] body = context.req().getInputStream().readNBytes(MOST_BYTES + 1);
            if (body.length > MOST_BYTES) {
                discardRest(context);
                throw new HttpRejection(
                        HttpStatus.CONTENT_TOO_LARGE, "A body can hold at most " + (MOST_BYTES >> 10) + " KB.");
            }
            return new String(body, UTF_8);
        } catch (IOException e) {
            throw new HttpRejection(HttpStatus.BAD_REQUEST, "The body did not arrive whole. Send it again.");
        }
    }

    private void readPairs(Context context, int limit) throws IOException {
        byte[] body = context.req().getInputStream().readNBytes(limit + 1);
        if (body.length > limit) {
            throw tooLarge(context, limit);
        }
        String[] pairs = new String(body, UTF_8).split("&", MOST_FIELDS + 1);
        if (pairs.length > MOST_FIELDS) {
            throw new HttpRejection(
                    HttpStatus.CONTENT_TOO_LARGE, "A form can have at most " + MOST_FIELDS + " fields.");
        }
        for (String pair : pairs) {
            int equals = pair.indexOf('=');
            if (equals > 0) {
                add(
                        URLDecoder.decode(pair.substring(0, equals), UTF_8),
                        URLDecoder.decode(pair.substring(equals + 1), UTF_8));
            }
        }
    }

    private void readParts(Context context, int limit) throws IOException, ServletException {
        context.attribute(MULTIPART_CONFIG, new MultipartConfigElement("", limit, limit, limit));
        for (Part part : context.req().getParts()) {
            try (InputStream content = part.getInputStream()) {
                String file = part.getSubmittedFileName();
                if (file == null) {
                    add(part.getName(), new String(content.readAllBytes(), UTF_8));
                } else if (!file.isEmpty()) {
                    uploads.computeIfAbsent(part.getName(), name -> new ArrayList<>())
                            .add(new Upload(file, content.readAllBytes()));
                }
            }
        }
    }

    /** Jetty keeps each file in the temporary folder, and deletes it when the request ends. */
    private void spoolParts(Context context, int limit) throws IOException, ServletException {
        context.attribute(
                MULTIPART_CONFIG,
                new MultipartConfigElement(
                        System.getProperty("java.io.tmpdir"), limit, limit, LARGEST_UPLOAD_IN_MEMORY));
        long fieldBytes = 0;
        for (Part part : context.req().getParts()) {
            String file = part.getSubmittedFileName();
            if (file == null) {
                fieldBytes += part.getSize();
                if (fieldBytes > MOST_BYTES) {
                    throw tooLarge(context, MOST_BYTES);
                }
                try (InputStream content = part.getInputStream()) {
                    add(part.getName(), new String(content.readAllBytes(), UTF_8));
                }
            } else if (!file.isEmpty()) {
                uploads.computeIfAbsent(part.getName(), name -> new ArrayList<>())
                        .add(new Upload(file, part.getSize(), part::getInputStream));
            }
        }
    }

    private void add(String name, String value) {
        fields.computeIfAbsent(storable(name), key -> new ArrayList<>()).add(storable(value));
    }

    /** PostgreSQL cannot store the null character, which turns up in text pasted from PDFs. */
    static String storable(String text) {
        return text.replace('\0', '\uFFFD');
    }

    private static void discardRest(Context context) throws IOException {
        // A browser that is still sending would show a broken connection in place of the reason.
        InputStream rest = context.req().getInputStream();
        byte[] buffer = new byte[1 << 16];
        for (long dropped = 0; dropped < 4L * MOST_BYTES_FOR_STAFF && rest.readNBytes(buffer, 0, buffer.length) > 0; ) {
            dropped += buffer.length;
        }
    }

    private static HttpRejection tooLarge(Context context, int limit) throws IOException {
        discardRest(context);
        String size = limit < 1 << 20 ? (limit >> 10) + " KB" : (limit >> 20) + " MB";
        return new HttpRejection(
                HttpStatus.CONTENT_TOO_LARGE, "This form can hold at most " + size + ". Go back and send less.");
    }
}
