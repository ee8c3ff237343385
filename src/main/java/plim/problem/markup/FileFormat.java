package plim.problem.markup;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.regex.Pattern;

/** What an uploaded file is, by its content. Its name and the type that the browser claims are never trusted. */
public enum FileFormat {
    JPEG("image/jpeg", "\\xFF\\xD8\\xFF"),
    PNG("image/png", "\\x89PNG\r\n"),
    GIF("image/gif", "GIF8[79]a"),
    WEBP("image/webp", "RIFF.{4}WEBP"),
    SVG("image/svg+xml", "(?:\\xEF\\xBB\\xBF)?\\s*(?:<[?!][^>]*>\\s*){0,20}<svg\\s"),
    PDF("application/pdf", "\\s*%PDF-"),
    /** UTF-16 with its mark, or anything without binary control characters. A log may have the escape character. */
    TEXT("text/plain", "\\xFF\\xFE|\\xFE\\xFF|[^\\x00-\\x06\\x0E-\\x19]*+\\z"),
    OTHER("application/octet-stream", "");

    private static final int BYTES_EXAMINED = 4096;

    private final String mediaType;
    private final String beginning;

    FileFormat(String mediaType, String beginning) {
        this.mediaType = mediaType;
        this.beginning = beginning;
    }

    /** The format of a file that begins with these bytes. */
    public static FileFormat of(byte[] start) {
        String text = new String(start, 0, Math.min(start.length, BYTES_EXAMINED), ISO_8859_1);
        for (FileFormat format : values()) {
            if (Pattern.compile(format.beginning, Pattern.DOTALL).matcher(text).lookingAt()) {
                return format;
            }
        }
        return OTHER;
    }

    public String mediaType() {
        return mediaType;
    }

    public boolean isImage() {
        return mediaType.startsWith("image/");
    }

    /** Whether it cannot hold a script, so that a browser may open it as a page of its own. */
    public boolean isPassive() {
        return isImage() && this != SVG;
    }
}
