package plim.derivation.instance;

import plim.derivation.numeric.NoValue;
import plim.language.Pauses;

/** Counts arithmetic, not time, so that a line runs out of it on every machine or on none. */
public final class ArithmeticBudget {
    private static final long UNITS_BETWEEN_PAUSES = 100_000;

    private long left;
    private long nextPause;

    /** A unit is about one multiplication and one addition. */
    public ArithmeticBudget(long units) {
        left = units;
        nextPause = units - UNITS_BETWEEN_PAUSES;
    }

    /** A budget of its own, of what is left of this one. */
    public ArithmeticBudget fork() {
        return new ArithmeticBudget(left);
    }

    public boolean isSpent() {
        return left < 0;
    }

    void spend(double units) {
        left = (long) Math.max(-1, left - units);
        if (left < 0) {
            throw new NoValue(NoValue.Cause.UNDECIDABLE, "takes too much arithmetic to check");
        }
        if (left <= nextPause) {
            nextPause = left - UNITS_BETWEEN_PAUSES;
            Pauses.offer();
        }
    }
}
