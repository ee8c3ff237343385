package plim.language;

/** One word of the language. {@code spaced} tells {@code x [1]}, a product, from {@code x[1]}, an element. */
public record Token(Kind kind, String text, Span span, boolean spaced) {
    public enum Kind {
        NUMBER,
        NAME,
        TEXT,
        /** An operator, a bracket, or one of the words {@code and}, {@code or} and {@code not}. */
        SYMBOL,
        END
    }

    public boolean is(String symbol) {
        return kind == Kind.SYMBOL && text.equals(symbol);
    }

    String quoted() {
        return switch (kind) {
            case END -> "the end of the line";
            case TEXT -> "a text";
            default -> "`" + Names.shorten(text) + "`";
        };
    }
}
