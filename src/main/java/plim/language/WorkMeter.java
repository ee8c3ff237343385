package plim.language;

import java.util.function.Supplier;

/**
 * Counts the arithmetic of one computation against a limit. It counts steps and not time, so a computation runs out on
 * every machine or on none. Scripts, the solver and the derivation checker all report to one. One thread uses a meter.
 */
public final class WorkMeter {
    private static final long STEPS_BETWEEN_PAUSES = 100_000;

    private final Supplier<RuntimeException> whenSpent;
    private long left;
    private boolean spent;
    private long nextPause;
    private long pausedNanos;

    /** A step is about one multiplication and one addition. {@code whenSpent} makes the error that ends the work. */
    public WorkMeter(long steps, Supplier<RuntimeException> whenSpent) {
        this.whenSpent = whenSpent;
        this.left = steps;
        this.nextPause = steps - STEPS_BETWEEN_PAUSES;
    }

    /** A separate meter, whose limit is what is left on this one. */
    public WorkMeter fork() {
        return new WorkMeter(spent ? 0 : left, whenSpent);
    }

    /** Whether a charge has been refused. A refused charge costs nothing, so a smaller one may still pass. */
    public boolean isSpent() {
        return spent;
    }

    /** Charges for work that is about to be done. The amount is a double, so that a product of sizes cannot overflow. */
    public void spend(double steps) {
        if (!(steps <= left)) {
            spent = true;
            throw whenSpent.get();
        }
        left = (long) (left - steps);
        if (left <= nextPause) {
            nextPause = left - STEPS_BETWEEN_PAUSES;
            long start = System.nanoTime();
            Pauses.offer();
            pausedNanos += System.nanoTime() - start;
        }
    }

    /** The steps that remain. */
    public long left() {
        return left;
    }

    /** The time that the computation has spent in {@link Pauses}. */
    long pausedNanos() {
        return pausedNanos;
    }
}
