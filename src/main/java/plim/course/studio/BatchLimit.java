package plim.course.studio;

import java.time.Duration;
import plim.course.Refusal;

/** How many variants one request may download. The commands have no such limit. */
public final class BatchLimit {
    private static final int MOST_VARIANTS = 500;
    private static final int MOST_BYTES = 30_000_000;
    private static final Duration LONGEST = Duration.ofSeconds(50);

    private final long deadline = System.nanoTime() + LONGEST.toNanos();

    public static void requireSeeds(long firstSeed, long count) {
        if (count < 1 || count > MOST_VARIANTS || firstSeed + (count - 1) < firstSeed) {
            throw new Refusal("A batch has from 1 to " + MOST_VARIANTS + " variants, whose seeds fit in 64 bits.");
        }
    }

    /** Call it before each variant. {@code advice} follows the reason in the refusal. */
    public void requireRoom(long bytesSoFar, String advice) {
        if (bytesSoFar > MOST_BYTES || System.nanoTime() - deadline > 0) {
            throw new Refusal("This batch is too large or too slow. " + advice);
        }
    }
}
