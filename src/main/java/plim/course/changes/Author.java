package plim.course.changes;

import java.time.Instant;
import java.util.OptionalLong;

/**
 * Who makes a change, and what they have seen.
 *
 * @param seenVersion the course's version on the page that they used; empty for a script or a command
 * @param consent the {@link Impact#code} that they agreed to, {@link #ANY_IMPACT}, or empty
 */
public record Author(long personId, Instant at, OptionalLong seenVersion, String consent) {
    /** What a script sends to agree in advance. No page sends it. */
    public static final String ANY_IMPACT = "yes";

    /** Someone who agrees in advance to whatever follows. */
    public static Author consenting(long personId, Instant at) {
        return new Author(personId, at, OptionalLong.empty(), ANY_IMPACT);
    }

    boolean accepts(Impact impact) {
        return impact.isHarmless() || consent.equals(ANY_IMPACT) || consent.equals(impact.code());
    }
}
