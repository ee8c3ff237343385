package plim.web;

import java.time.Duration;
import java.util.function.LongSupplier;

/**
 * Slows one request's long computation so that short requests get the processor. After its first 100 ms, the request
 * sleeps nine times as long as it computes, but only while other requests arrive and it has had to wait for a core.
 */
final class CpuThrottle implements Runnable {
    private static final long FREE_NANOS = Duration.ofMillis(100).toNanos();
    private static final long SLICE_NANOS = Duration.ofMillis(5).toNanos();
    private static final long LONGEST_SLEEP_NANOS = Duration.ofMillis(200).toNanos();
    private static final int SLEEP_PER_WORK = 9;

    /** A slice that took this many times its processor time has waited for a core. */
    private static final double CONTENDED = 1.2;

    private final ThreadClock clock;
    private final LongSupplier arrivals;
    private final long start;
    private long sliceProcessor;
    private long sliceWall;
    private long sliceArrivals;

    /** {@code arrivals} counts the requests that the server has begun. */
    CpuThrottle(ThreadClock clock, LongSupplier arrivals) {
        this.clock = clock;
        this.arrivals = arrivals;
        this.sliceArrivals = arrivals.getAsLong();
        this.start = clock.processorNanos();
        this.sliceProcessor = start;
        this.sliceWall = clock.wallNanos();
    }

    long processorNanos() {
        return clock.processorNanos() - start;
    }

    @Override
    public void run() {
        long processor = clock.processorNanos();
        long worked = processor - sliceProcessor;
        if (worked < SLICE_NANOS) {
            return;
        }
        boolean contended = arrivals.getAsLong() != sliceArrivals && clock.wallNanos() - sliceWall > CONTENDED * worked;
        sliceArrivals = arrivals.getAsLong();
        if (contended && processor - start > FREE_NANOS) {
            clock.sleep(Math.min(SLEEP_PER_WORK * worked, LONGEST_SLEEP_NANOS));
        }
        sliceProcessor = processor;
        sliceWall = clock.wallNanos();
    }
}
