package plim.web;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import io.github.bucket4j.Bucket;
import io.javalin.http.HttpStatus;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import plim.course.Person;
import plim.language.Pauses;

/**
 * Keeps one person from using up the server. Each has a rate of requests, runs two at a time with a short queue behind
 * them, and, unless they are staff, has an allowance of processor time. A {@link CpuThrottle} slows long
 * computations. Each server keeps its own counts.
 */
final class FairShare {
    static final int BURST = 1_200;
    static final int QUEUE = 32;
    private static final int PER_SECOND = 20;
    private static final Duration PROCESSOR_BURST = Duration.ofSeconds(60);
    private static final Duration PROCESSOR_PER_SECOND = Duration.ofMillis(100);

    private record Share(Bucket requests, Bucket processorMillis, Semaphore queue, Semaphore running) {
        Share() {
            this(
                    bucket(BURST, PER_SECOND),
                    bucket(PROCESSOR_BURST.toMillis(), PROCESSOR_PER_SECOND.toMillis()),
                    new Semaphore(QUEUE),
                    new Semaphore(2, true));
        }
    }

    private final ThreadClock clock;
    private final AtomicLong arrivals = new AtomicLong();
    private final LoadingCache<Long, Share> shares =
            Caffeine.newBuilder().expireAfterAccess(Duration.ofMinutes(15)).build(id -> new Share());

    FairShare(ThreadClock clock) {
        this.clock = clock;
    }

    void run(Person person, boolean staff, Route.Priority priority, Runnable work) {
        Share share = shares.get(person.id());
        if (!share.requests().tryConsume(1) || !share.queue().tryAcquire()) {
            throw slowDown("You are sending requests too quickly.");
        }
        // A reading or a draft holds a place in the LoadLimiter, so it must not wait for the person's other requests.
        int turns = priority == Route.Priority.FIRST ? 1 : 0;
        if (turns > 0) {
            share.running().acquireUninterruptibly();
        }
        arrivals.incrementAndGet();
        var throttle = new CpuThrottle(clock, arrivals::get);
        try {
            if (!staff && share.processorMillis().getAvailableTokens() <= 0) {
                throw slowDown("Your last requests took a lot of computing.");
            }
            Pauses.during(throttle, () -> {
                work.run();
                return work;
            });
        } finally {
            long millis = throttle.processorNanos() / 1_000_000;
            if (!staff && millis > 0) {
                share.processorMillis().consumeIgnoringRateLimits(millis);
            }
            share.running().release(turns);
            share.queue().release();
        }
    }

    private static HttpRejection slowDown(String cause) {
        return new HttpRejection(HttpStatus.TOO_MANY_REQUESTS, cause + " Wait a moment and try again.");
    }

    private static Bucket bucket(long capacity, long perSecond) {
        return Bucket.builder()
                .addLimit(limit -> limit.capacity(capacity).refillGreedy(perSecond, Duration.ofSeconds(1)))
                .build();
    }
}
