package plim.course.studio;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A zip that is being written in memory. */
public final class Zip {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final ZipOutputStream entries = new ZipOutputStream(bytes);

    public void add(String path, byte[] content) {
        try {
            entries.putNextEntry(new ZipEntry(path));
            entries.write(content);
            entries.closeEntry();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    public int size() {
        return bytes.size();
    }

    public byte[] finish() {
        try {
            entries.close();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }
}
