package plim.course.store;

import java.util.concurrent.atomic.AtomicLong;

/**
 * Lets commits share a sync. A sync covers every commit that ended before it began, so those who queue behind one
 * sync are all served by the next.
 */
final class SharedSync {
    private final AtomicLong commits = new AtomicLong();
    private long covered;
    private boolean running;

    /** Returns once a sync that began after this call has succeeded. Runs {@code sync} only if nobody else does. */
    void await(Runnable sync) {
        if (!becomeLeader(commits.incrementAndGet())) {
            return;
        }
        long reached = 0;
        try {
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
        covered = Math.max(covered, reached);
        running = false;
        notifyAll();
    }
}
