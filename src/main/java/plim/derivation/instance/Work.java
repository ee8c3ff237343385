package plim.derivation.instance;

import plim.derivation.numeric.NoValue;

/** Counts arithmetic, not time, so that a line runs out of it on every machine or on none. */
public final class Work {
    private long left;

    /** A unit is about one multiplication and one addition. */
    public Work(long units) {
        left = units;
    }

    public boolean isSpent() {
        return left < 0;
    }

    void spend(double units) {
        left = (long) Math.max(-1, left - units);
        if (left < 0) {
            throw new NoValue(NoValue.Cause.UNDECIDABLE, "takes too much arithmetic to check");
        }
    }
}
