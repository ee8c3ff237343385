package plim.web.export;

import java.util.List;

/** A file of questions that is being written. */
public interface LmsExport {
    /** Adds the variants of a seed. */
    void add(long seed);

    /** About how many bytes it holds so far. */
    long size();

    /** What the format could not carry of the variants so far, in sentences. */
    List<String> losses();

    byte[] finish();
}
