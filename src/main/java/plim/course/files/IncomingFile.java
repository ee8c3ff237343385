package plim.course.files;

import java.io.IOException;
import java.io.InputStream;

/**
 * A file that has arrived whole, and is not stored yet.
 *
 * @param name one line, without folders; a long one loses its middle
 */
public record IncomingFile(String name, long size, Content content) {
    private static final int LONGEST_NAME = 120;

    public interface Content {
        InputStream open() throws IOException;
    }

    public IncomingFile {
        if (name.isEmpty()) {
            name = "file";
        } else if (name.codePointCount(0, name.length()) > LONGEST_NAME) {
            name = name.substring(0, name.offsetByCodePoints(0, LONGEST_NAME - 21)) + "…"
                    + name.substring(name.offsetByCodePoints(name.length(), -20));
        }
    }
}
