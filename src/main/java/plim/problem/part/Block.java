package plim.problem.part;

import java.util.List;
import plim.language.Span;

/**
 * A fenced block of a problem file.
 *
 * @param id the word after the kind, or empty
 * @param span the opening fence; the text starts on the next line
 * @param prompts the prose before each block so far, as written; the last is this block's own
 */
public record Block(String kind, String id, String text, Span span, List<String> prompts) {
    public int firstLine() {
        return span.line() + 1;
    }
}
