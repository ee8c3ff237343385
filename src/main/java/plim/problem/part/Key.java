package plim.problem.part;

import java.util.List;
import plim.problem.markup.RichText;

/**
 * What staff see of a question's answers.
 *
 * @param tolerance how near an answer must be, or empty
 * @param relative whether that is a share of the key, and so fails near zero
 */
public record Key(RichText answer, String tolerance, boolean relative, List<Note> conventions, List<Note> mistakes) {
    /** Another answer, and what the student who gives it is told. */
    public record Note(RichText answer, RichText feedback) {}

    public Key(RichText answer, List<Note> mistakes) {
        this(answer, "", false, List.of(), mistakes);
    }
}
