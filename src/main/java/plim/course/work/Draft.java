package plim.course.work;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import plim.course.Digest;

/** Text for one part that is saved and not submitted. */
public record Draft(String typed, Instant savedAt, PageEdit source) {
    /** A short hash that names a text. A page sends back the version that it began from. */
    public static String version(String typed) {
        return Digest.of(typed.strip().getBytes(UTF_8)).substring(0, 16);
    }

    public String version() {
        return version(typed);
    }
}
