package plim.language;

/** A stretch of one line of source. Lines and columns start at 1. */
public record Span(int line, int column, int length) {
    public static final Span START = new Span(1, 1, 0);
}
