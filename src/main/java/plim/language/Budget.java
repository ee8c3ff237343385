package plim.language;

import java.time.Duration;

/**
 * The steps, time and memory that one evaluation of a script may still spend. Work is charged before it is done and
 * memory before it is taken, so a request that is too large is refused at once. One thread uses a budget.
 */
public final class Budget {
    /**
     * The size of a budget.
     *
     * @param steps arithmetic operations, roughly
     * @param cells numbers held at once, of eight bytes each
     */
    public record Limits(long steps, long cells, Duration time) {
        /** For one variant of a problem. */
        public static final Limits PROBLEM = new Limits(6_000_000_000L, 12_000_000, Duration.ofSeconds(30));

        /** For one typed answer. */
        public static final Limits ANSWER = new Limits(1_000_000, 100_000, Duration.ofSeconds(30));
    }

    private static final long STEPS_BETWEEN_CLOCK_READINGS = 1_000_000;

    private final Limits limits;
    private WorkMeter work;
    private long start = System.nanoTime();
    private long nextClockReading = Long.MAX_VALUE;
    private long cells;
    private long peak;

    public Budget(Limits limits) {
        this.limits = limits;
        this.work = meterFor(limits);
    }

    private static WorkMeter meterFor(Limits limits) {
        return new WorkMeter(
                limits.steps(),
                () -> new ScriptException("This takes too much work: the budget's limit is "
                        + Numerals.exact((double) limits.steps()) + " steps."));
    }

    /** Gives the steps and the time afresh, as for a script's next line. Memory in use stays charged. */
    public void renew() {
        work = meterFor(limits);
        nextClockReading = Long.MAX_VALUE;
        start = System.nanoTime();
    }

    /** Charges the {@link WorkMeter}, and now and then checks the time. Time spent in pauses does not count. */
    public void spend(double amount) {
        work.spend(Math.floor(amount));
        if (work.left() <= nextClockReading) {
            nextClockReading = work.left() - STEPS_BETWEEN_CLOCK_READINGS;
            if (System.nanoTime() - start - work.pausedNanos() > limits.time().toNanos()) {
                throw new ScriptException("This takes too long: the budget's limit is "
                        + limits.time().toSeconds() + " seconds.");
            }
        }
    }

    /** Charges for numbers that are about to be stored, and for the work of writing them. */
    public void allocate(double amount) {
        if (!(amount <= limits.cells() - cells)) {
            throw new ScriptException(
                    "This is too large: it needs memory for " + Numerals.significant(cells + amount, 3)
                            + " numbers, and the budget's limit is " + limits.cells() + ".");
        }
        spend(2 * amount);
        cells += (long) amount;
        peak = Math.max(peak, cells);
    }

    /** The most memory that was charged at once. */
    public long peak() {
        return peak;
    }

    /** The memory charged so far, to be given to {@link #release}. */
    public long mark() {
        return cells;
    }

    /** Gives back what was allocated since {@code mark}, apart from {@code kept} numbers. */
    public void release(long mark, long kept) {
        cells = Math.min(cells, mark + Math.min(kept, limits.cells()));
    }
}
