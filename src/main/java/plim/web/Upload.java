package plim.web;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import plim.course.files.IncomingFile;
import plim.problem.markup.OneLine;

/** A file that came with a form. */
public final class Upload {
    private final String name;
    private final long size;
    private final IncomingFile.Content content;

    Upload(String name, long size, IncomingFile.Content content) {
        this.name = OneLine.of(name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1));
        this.size = size;
        this.content = content;
    }

    Upload(String name, byte[] bytes) {
        this(name, bytes.length, () -> new ByteArrayInputStream(bytes));
    }

    /** The name that the browser gave, without its folders. */
    public String name() {
        return name;
    }

    public byte[] bytes() {
        try (InputStream in = content.open()) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** For a file that is too large to hold in memory. It can be read until the request ends. */
    public IncomingFile streamed() {
        return new IncomingFile(name, size, content);
    }
}
