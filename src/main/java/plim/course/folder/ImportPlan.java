package plim.course.folder;

import java.util.List;
import plim.course.studio.Difference;

/**
 * What an import would change.
 *
 * @param rows the problems and sets that differ, conflicts first
 * @param courseOnly the paths that the folder lacks, which stay as they are
 * @param notes the Markdown files that are not problems, and are not imported
 * @param faults why nothing can be imported, each as {@code file:line:column: reason}
 * @param fingerprint names the folder and the course as they were compared
 */
public record ImportPlan(
        List<Row> rows,
        int same,
        List<String> courseOnly,
        List<String> notes,
        List<String> faults,
        String fingerprint) {
    /**
     * One problem or set.
     *
     * @param difference from the course's text to the folder's
     * @param cautions sentences on whom taking it affects
     * @param obstacle why it cannot be taken, or empty
     */
    public record Row(String path, FileStatus verdict, Difference difference, List<String> cautions, String obstacle) {}
}
