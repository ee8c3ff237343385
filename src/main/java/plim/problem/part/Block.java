package plim.problem.part;

import plim.language.Span;

/**
 * A fenced block of a problem file.
 *
 * @param id the word after the kind, or empty
 * @param span the opening fence; the text starts on the next line
 */
public record Block(String kind, String id, String text, Span span) {
    public int firstLine() {
        return span.line() + 1;
    }
}
