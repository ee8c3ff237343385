package plim.course.problems;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A published text of a problem, without the text itself.
 *
 * @param path the problem's place in a course folder: "09-instruments/schooling.md"
 * @param number from 1; the highest is the current one
 * @param authorId null if it came from a course folder
 * @param note what changed, for staff
 * @param retired whether the problem is no longer offered for new work
 */
public record Revision(
        long id,
        long problemId,
        String path,
        int number,
        String title,
        @Nullable Long authorId,
        String note,
        Instant createdAt,
        boolean retired) {
    /** Without its folder and its ending: "schooling". */
    public String fileName() {
        return path.substring(path.lastIndexOf('/') + 1).replaceFirst("\\.md$", "");
    }

    public String folder() {
        return path.substring(0, Math.max(0, path.lastIndexOf('/')));
    }
}
