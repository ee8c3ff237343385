package plim.problem;

import java.util.Map;
import plim.problem.markup.Images;
import plim.problem.script.Attachments;

/**
 * A problem as it lies in a course's folder, which may be broken.
 *
 * @param name {@code set/problem}, without {@code .md}
 * @param attachments the data files and images of its folder that its text names
 */
public record ProblemFile(String name, String text, Map<String, byte[]> attachments) {
    /** Whether a problem's text uses the file of this name: as data to load, or as an image. */
    public static boolean uses(String text, String attachment) {
        return text.contains('"' + attachment + '"') || Images.isNamedIn(text, attachment);
    }

    public Problem parse() {
        return Problem.parse(name + ".md", text, Attachments.of(attachments));
    }

    /**
     * Whether a Markdown file is someone's notes, and not a problem, however broken. Notes have none of a problem's
     * blocks, and either no header or a name that says what they are.
     */
    public static boolean isNotes(String path, String text) {
        boolean header = text.replace("\uFEFF", "").stripLeading().startsWith("---");
        return !ProblemReader.hasBlock(text)
                && (!header || path.matches("(?i)(?:.*[/\\\\])?(?:notes?|readme|todo|changelog|licen[cs]e)\\.md"));
    }
}
