package plim.derivation.facts;

import plim.derivation.notation.RelationSign;

/**
 * One step: two expressions, the relation that is claimed between them, and what the check found.
 *
 * @param reason why it is not true, as plain text with code between backticks
 */
public record Fact(Stated left, RelationSign sign, Stated right, Truth truth, String reason) {
    /** What a step counts as. */
    public enum Truth {
        TRUE,
        /** No identity, but it has the solutions of the equation that is to be solved. */
        EQUIVALENT,
        SLIP,
        /** False, but only because it repeats or mends an earlier slip. */
        CARRIED,
        /** Not true in general, and not meant to be, as after "if". */
        HYPOTHESIS,
        UNDECIDED,
        /** Undecided, in a sentence. It neither helps nor holds up the answer. */
        ASIDE
    }

    public boolean isTrue() {
        return truth == Truth.TRUE;
    }

    public int line() {
        return right.line();
    }
}
