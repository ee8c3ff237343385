package plim.course.studio;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One person's unpublished text of a problem, without the text itself.
 *
 * @param path as in a course folder: "09-instruments/schooling.md"
 * @param baseId the revision that it builds on, or null for a new problem
 * @param version how often it has changed
 */
public record ProblemDraft(
        long id,
        long courseId,
        long authorId,
        String authorName,
        String path,
        @Nullable Long baseId,
        int version,
        Instant savedAt) {

    /** The path without {@code .md}. */
    public String name() {
        return path.substring(0, path.length() - ".md".length());
    }

    /** Whether its author has only opened the editor. */
    public boolean isUntouched() {
        return baseId != null && version == 0;
    }
}
