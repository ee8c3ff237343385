package plim.course.work;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import java.util.function.Supplier;
import plim.course.store.Database;
import plim.language.Pauses;
import plim.problem.Variant;

/**
 * A semaphore that limits the memory that large variants use together. Each variant is within its own budget, but a
 * class that opens a large problem at once is not. A variant reserves the most that its revision has needed so far, and
 * one of a revision that is new to this server reserves everything. Variants under a megabyte never wait.
 */
final class MemoryLimiter {
    private static final int MEGABYTE = 1 << 20;

    /** A transaction holds locks that the holder of the memory may be waiting for. After this wait it goes on without. */
    private static final long MILLIS_IN_A_TRANSACTION = 2_000;

    private final Database database;
    private final int megabytes;
    private final Semaphore free;
    private final Cache<Long, Integer> needs =
            Caffeine.newBuilder().maximumSize(10_000).build();

    MemoryLimiter(Database database, long bytes) {
        this.database = database;
        this.megabytes = (int) (bytes / MEGABYTE);
        this.free = new Semaphore(megabytes, true);
    }

    /** Makes a variant and passes it to {@code use}. The memory stays reserved till then. */
    <T> T run(long revisionId, Supplier<Variant> make, Function<Variant, T> use) {
        int reserved = reserve(revisionId);
        try {
            Variant variant = Pauses.none(make);
            // Storing or decoding a variant's data holds a second copy of them.
            long need = Math.max(variant.peakBytes(), 2 * variant.weight()) / MEGABYTE;
            needs.asMap().merge(revisionId, (int) Math.min(megabytes, need), Math::max);
            reserved = releaseSurplus(revisionId, reserved);
            return use.apply(variant);
        } finally {
            free.release(reserved);
        }
    }

    private int reserve(long revisionId) {
        int asked = need(revisionId);
        if (asked == 0 || !acquire(asked)) {
            return 0;
        }
        // During the wait, another thread may have found that the revision needs less.
        return releaseSurplus(revisionId, asked);
    }

    private boolean acquire(int asked) {
        try {
            return free.tryAcquire(
                    asked, database.isInTransaction() ? MILLIS_IN_A_TRANSACTION : Long.MAX_VALUE, MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    private int releaseSurplus(long revisionId, int reserved) {
        int kept = Math.min(reserved, need(revisionId));
        free.release(reserved - kept);
        return kept;
    }

    private int need(long revisionId) {
        return Objects.requireNonNullElse(needs.getIfPresent(revisionId), megabytes);
    }
}
