package plim.problem.markup;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import java.util.Base64;
import java.util.Optional;
import java.util.regex.Pattern;

/** The bytes of an image that lies beside a problem. Its format is told by its content. */
public final class ImageFile {
    public static final int MAX_BYTES = 1_000_000;

    private static final Pattern NAME =
            Pattern.compile("(?i)[^/\\\\:.\\p{Cntrl}][^/\\\\:\\p{Cntrl}]{0,150}\\.(?:png|jpe?g|gif|webp|svg)");

    private enum Format {
        PNG("image/png", "\\x89PNG\\r\\n\\x1a\\n"),
        JPEG("image/jpeg", "\\xff\\xd8\\xff"),
        GIF("image/gif", "GIF8[79]a"),
        WEBP("image/webp", "RIFF....WEBP"),
        /** A browser runs no script of an SVG in an {@code img} element, and loads nothing for it. */
        SVG("image/svg+xml", "(?:\\xef\\xbb\\xbf)?\\s*(?=<).*?<svg\\s[^>]*http://www\\.w3\\.org/2000/svg");

        private final String mediaType;
        private final Pattern start;

        Format(String mediaType, String start) {
            this.mediaType = mediaType;
            this.start = Pattern.compile(start, Pattern.DOTALL);
        }
    }

    private ImageFile() {}

    /** Whether this is the name of an image, without a folder. */
    public static boolean isName(String name) {
        return NAME.matcher(name).matches();
    }

    /** Why these bytes cannot be shown, as a sentence. */
    public static Optional<String> fault(String name, byte[] content) {
        if (content.length > MAX_BYTES) {
            return Optional.of(name + " is too large: an image can have 1 MB. Scale it down, or save it as JPEG.");
        }
        return format(content).isPresent()
                ? Optional.empty()
                : Optional.of(name + " is not a PNG, JPEG, GIF, WebP or SVG image.");
    }

    /** An address that holds the image, which must have no {@link #fault}. */
    static String dataUrl(byte[] content) {
        return "data:" + format(content).orElseThrow().mediaType + ";base64,"
                + Base64.getEncoder().encodeToString(content);
    }

    private static Optional<Format> format(byte[] content) {
        String start = new String(content, 0, Math.min(content.length, 4096), ISO_8859_1);
        return Arrays.stream(Format.values())
                .filter(format -> format.start.matcher(start).lookingAt())
                .findFirst();
    }
}
