package plim.problem;

import java.util.Map;
import plim.problem.script.Attachments;

/**
 * A problem as it lies in a course's folder, which may be broken.
 *
 * @param name {@code set/problem}, without {@code .md}
 * @param attachments the data files of its folder that its text names
 */
public record ProblemFile(String name, String text, Map<String, byte[]> attachments) {
    public Problem parse() {
        return Problem.parse(name + ".md", text, Attachments.of(attachments));
    }
}
