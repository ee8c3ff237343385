package plim.course.store;

import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;

/**
 * Lets commits share a sync. A sync covers every commit that ended before it began, so those who queue behind one
 * sync are all served by the next. Under load, syncs are at least 12 ms apart, so that each covers more commits: a
 * write costs about as much for ten as for one. A lone writer never waits.
 */
final class SharedSync {
    private static final long NANOS_BETWEEN_SHARED_SYNCS = 12_000_000;

    private final AtomicLong commits = new AtomicLong();
    private long covered;
    private boolean running;
    private volatile long nextStart = System.nanoTime();

    /** Returns once a sync that began after this call has succeeded. Runs {@code sync} only if nobody else does. */
    void await(Runnable sync) {
        if (!becomeLeader(commits.incrementAndGet())) {
            return;
        }
        long reached = 0;
        try {
            LockSupport.parkNanos(nextStart - System.nanoTime());
            nextStart = System.nanoTime();
            long waiting = commits.get();
            sync.run();
            reached = waiting;
        } finally {
            finish(reached);
        }
    }

    private synchronized boolean becomeLeader(long commit) {
        while (running && covered < commit) {
            try {
                wait();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new NotSaved(e);
            }
        }
        if (covered >= commit) {
            return false;
        }
        running = true;
        return true;
    }

    private synchronized void finish(long reached) {
        if (commits.get() - covered > 1) {
            nextStart += NANOS_BETWEEN_SHARED_SYNCS;
        }
        covered = Math.max(covered, reached);
        running = false;
        notifyAll();
    }
}
