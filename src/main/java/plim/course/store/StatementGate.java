package plim.course.store;

import java.io.IOException;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;

/**
 * Finds a moment when no statement of any transaction is running. H2 stores its tables and undo logs one after another,
 * so a write during a statement can hold half of it. While such a moment is wanted, new transactions wait. Those that
 * have begun go on, since a running statement may be waiting for their locks.
 */
final class StatementGate implements GuardedConnection.Guard {
    interface Work<T> {
        T run() throws IOException;
    }

    private final ReentrantLock lock = new ReentrantLock();
    private final Condition idle = lock.newCondition();
    private final Condition reopened = lock.newCondition();
    private int running;
    private boolean wanted;

    /** One thread at a time may call this. */
    <T> T betweenStatements(Work<T> work) throws IOException {
        lock.lock();
        try {
            wanted = true;
            while (running > 0) {
                idle.awaitUninterruptibly();
            }
            return work.run();
        } finally {
            wanted = false;
            reopened.signalAll();
            lock.unlock();
        }
    }

    @Override
    public void enter(boolean mayHoldLocks) {
        lock.lock();
        try {
            while (wanted && (running == 0 || !mayHoldLocks)) {
                reopened.awaitUninterruptibly();
            }
            running++;
        } finally {
            lock.unlock();
        }
    }

    @Override
    public void leave() {
        lock.lock();
        try {
            if (--running == 0) {
                idle.signal();
            }
        } finally {
            lock.unlock();
        }
    }
}
