package plim.derivation;

/**
 * Whether two expressions are equal.
 *
 * @param reason plain text, in which code stands between backticks; empty if they are equal
 */
public record Verdict(Kind kind, String reason) {
    public static final Verdict EQUAL = new Verdict(Kind.EQUAL, "");

    /** From the most favourable to the least. */
    public enum Kind {
        EQUAL,
        /** The method cannot tell. This is never held against a student. */
        UNDECIDED,
        DIFFERENT,
        /** One of the two has no meaning. */
        INVALID
    }

    public boolean isEqual() {
        return kind == Kind.EQUAL;
    }
}
