package plim.derivation.numeric;

/** An expression has no value at the numbers that were drawn. The message completes "the expression ...". */
public final class NoValue extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** What the failure says about the expression. */
    public enum Cause {
        /** A zero divisor, a singular matrix or no limit. Bad luck, unless it happens at every draw. */
        DEGENERATE,
        /** An argument lies clearly outside a function's domain. */
        DOMAIN,
        /** The numbers overflowed or lost their digits, which says nothing about the expression. */
        IMPRECISE,
        /** The expression clearly does not settle as the sample grows. */
        NO_LIMIT,
        /** A lag reaches past the first or the last observation. */
        NO_OBSERVATION,
        /** The method cannot evaluate this expression at any draw. */
        UNDECIDABLE
    }

    private final Cause kind;
    private final String reason;

    public NoValue(Cause kind, String reason) {
        super(reason, null, false, false);
        this.kind = kind;
        this.reason = reason;
    }

    public Cause kind() {
        return kind;
    }

    public String reason() {
        return reason;
    }
}
