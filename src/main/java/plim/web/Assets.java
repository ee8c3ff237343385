package plim.web;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.javalin.http.ContentType;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;
import plim.course.NotFound;

/** Files from the jar: plim's own under /static, and its browser libraries under /webjars/NAME, without a version. */
public final class Assets implements Pages {
    /** The Maven group of each library. */
    private static final Map<String, String> GROUPS = Map.of(
            "katex",
            "org.webjars.npm",
            "htmx.org",
            "org.webjars.npm",
            "pdfjs-dist",
            "org.webjars.npm",
            "highlightjs",
            "org.webjars");

    private static final Pattern FILE = Pattern.compile("[\\w/.-]+\\.\\w+");

    private record Asset(String type, String fingerprint, ByteBuffer plain, ByteBuffer zipped) {
        String etag() {
            return "W/\"" + fingerprint + "\"";
        }
    }

    private final Cache<String, Asset> loaded =
            Caffeine.newBuilder().maximumSize(500).build();

    @Override
    public void register(Router router) {
        router.get("/static/<file>", Access.PUBLIC, request -> send(request, "/static/", staticCaching(request)));
        for (String library : GROUPS.keySet()) {
            String folder = folder(library);
            router.get(
                    "/webjars/" + library + "/<file>",
                    Access.PUBLIC,
                    request -> send(request, folder, "max-age=86400"));
        }
    }

    /** A file of KaTeX's, such as {@code katex.min.js}. */
    public static byte[] ofKatex(String file) {
        return read(folder("katex") + "dist/" + file);
    }

    /** A file under /static. */
    public static byte[] own(String file) {
        return read("/static/" + file);
    }

    private static String folder(String library) {
        return "/META-INF/resources/webjars/" + library + "/" + version(library) + "/";
    }

    /** The address of one of plim's own files. It changes with the content, so a browser may keep the file for good. */
    String address(String file) {
        return "/static/" + file + "?v=" + asset("/static/", file).fingerprint();
    }

    /** During an upgrade, one server may be asked for another's version. That reply must not be kept. */
    private String staticCaching(Request request) {
        boolean current = request.query("v")
                .equals(asset("/static/", request.path("file")).fingerprint());
        return current ? "max-age=31536000, immutable" : "no-cache";
    }

    private Asset asset(String folder, String file) {
        if (!FILE.matcher(file).matches() || file.contains("..")) {
            throw new NotFound();
        }
        return loaded.get(folder + file, Assets::load);
    }

    private void send(Request request, String folder, String caching) {
        Asset asset = asset(folder, request.path("file"));

        Context context = request.exchange().context();
        context.header("Cache-Control", caching).header("ETag", asset.etag()).header("Vary", "Accept-Encoding");
        if (request.header("If-None-Match").filter(asset.etag()::equals).isPresent()) {
            context.status(HttpStatus.NOT_MODIFIED);
        } else if (request.header("Accept-Encoding").orElse("").contains("gzip")) {
            context.header("Content-Encoding", "gzip")
                    .contentType(asset.type())
                    .result(asset.zipped().array());
        } else {
            context.contentType(asset.type()).result(asset.plain().array());
        }
    }

    private static Asset load(String resource) {
        byte[] plain = read(resource);
        ByteArrayOutputStream zipped = new ByteArrayOutputStream();
        try (GZIPOutputStream gzip = new GZIPOutputStream(zipped)) {
            gzip.write(plain);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        String type = Objects.requireNonNullElse(
                ContentType.mimeTypeByExtension(
                        resource.substring(resource.lastIndexOf('.') + 1).replace("mjs", "js")),
                ContentType.OCTET_STREAM);
        return new Asset(
                type.startsWith("text/") ? type + ";charset=utf-8" : type,
                plain.length + "-" + Integer.toHexString(Arrays.hashCode(plain)),
                ByteBuffer.wrap(plain),
                ByteBuffer.wrap(zipped.toByteArray()));
    }

    private static String version(String library) {
        Properties pom = new Properties();
        try {
            pom.load(new ByteArrayInputStream(
                    read("/META-INF/maven/" + GROUPS.get(library) + "/" + library + "/pom.properties")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return pom.getProperty("version", "");
    }

    private static byte[] read(String resource) {
        try (InputStream content = Assets.class.getResourceAsStream(resource)) {
            if (content == null) {
                throw new NotFound();
            }
            return content.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
