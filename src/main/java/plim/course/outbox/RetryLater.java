package plim.course.outbox;

import java.time.Duration;

/** A delivery that failed for now. Staff may read the sentence, so it must hold no secret. */
public final class RetryLater extends RuntimeException {
    private final Duration leastWait;

    /** {@code leastWait} is what the receiver asked for, or zero. */
    public RetryLater(String sentence, Duration leastWait) {
        super(sentence);
        this.leastWait = leastWait;
    }

    Duration leastWait() {
        return leastWait;
    }
}
