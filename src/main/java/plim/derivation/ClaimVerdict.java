package plim.derivation;

/**
 * Whether a claim, such as an equation, is true.
 *
 * @param reason plain text, in which code stands between backticks; empty if the claim holds
 */
public record ClaimVerdict(Kind kind, String reason) {
    public static final ClaimVerdict HOLDS = new ClaimVerdict(Kind.HOLDS, "");

    /** From the most favourable to the least. */
    public enum Kind {
        HOLDS,
        /** The method cannot tell. This is never held against a student. */
        UNDECIDED,
        FAILS,
        /** One of the two has no meaning. */
        INVALID
    }

    public boolean holds() {
        return kind == Kind.HOLDS;
    }
}
