package plim.web;

import io.javalin.http.HttpStatus;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import plim.web.Route.Priority;

/**
 * Keeps an overloaded server responsive. Most of a class's requests are readings and drafts, which pages send by
 * themselves. Only a few of those run at once, a limited number wait a short time, and the rest are refused at once.
 * Submissions and pages never wait here. The queues are short, so they empty within seconds after an overload.
 */
final class LoadLimiter {
    private static final int CORES = Runtime.getRuntime().availableProcessors();
    private static final int MOST_PREVIEWS = 300;
    private static final int MOST_DRAFTS = 250;

    /** The threads that readings and drafts can hold, running or waiting. */
    static final int MOST_THREADS = MOST_PREVIEWS + MOST_DRAFTS;

    /** {@code admitted} counts those that run or wait. None is admitted while {@code yieldsTo} submissions are in progress. */
    private record Queue(Semaphore admitted, Semaphore running, Duration longestWait, int yieldsTo) {
        Queue(int admitted, int running, Duration longestWait, int yieldsTo) {
            this(new Semaphore(admitted), new Semaphore(running, true), longestWait, yieldsTo);
        }
    }

    private final AtomicInteger submissions = new AtomicInteger();

    /** A draft spends most of its time waiting for a sync that it shares with others, so more of them run. */
    private final Map<Priority, Queue> queues = Map.of(
            Priority.PREVIEW, new Queue(MOST_PREVIEWS, previewsAtOnce(), Duration.ofSeconds(1), 12 * CORES),
            Priority.DRAFT, new Queue(MOST_DRAFTS, 12 + 2 * CORES, Duration.ofSeconds(2), 24 * CORES));

    static int previewsAtOnce() {
        return 2 + CORES;
    }

    void run(Priority priority, Runnable work) {
        Queue queue = queues.get(priority);
        if (queue == null) {
            work.run();
        } else if (submissions.get() >= queue.yieldsTo()) {
            throw busy();
        } else {
            holding(queue.admitted(), Duration.ZERO, () -> holding(queue.running(), queue.longestWait(), work));
        }
    }

    /** Submissions that pile up get the processor to themselves. */
    void submit(Runnable work) {
        submissions.incrementAndGet();
        try {
            work.run();
        } finally {
            submissions.decrementAndGet();
        }
    }

    private static void holding(Semaphore permits, Duration longestWait, Runnable work) {
        try {
            if (!permits.tryAcquire(longestWait.toNanos(), TimeUnit.NANOSECONDS)) {
                throw busy();
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw busy();
        }
        try {
            work.run();
        } finally {
            permits.release();
        }
    }

    private static HttpRejection busy() {
        return new HttpRejection(HttpStatus.SERVICE_UNAVAILABLE, "The server is very busy, but you can still submit.");
    }
}
