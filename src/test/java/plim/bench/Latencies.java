package plim.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.locks.LockSupport;

/** The times that requests took, and how many failed. */
final class Latencies {
    private final List<Long> nanos = new ArrayList<>();
    private int errors;

    static void waitUntil(long nanoTime) {
        while (System.nanoTime() < nanoTime) {
            LockSupport.parkNanos(nanoTime - System.nanoTime());
        }
    }

    synchronized void add(long since, boolean succeeded) {
        nanos.add(System.nanoTime() - since);
        errors += succeeded ? 0 : 1;
    }

    synchronized int errors() {
        return errors;
    }

    synchronized int count() {
        return nanos.size();
    }

    synchronized double millis(double quantile) {
        nanos.sort(null);
        return nanos.get((int) Math.ceil(quantile * nanos.size()) - 1) / 1e6;
    }

    @Override
    public synchronized String toString() {
        return String.format(
                Locale.ROOT,
                "%d done, %d errors, p50 %.1f ms, p99 %.1f ms, max %.0f ms",
                count(),
                errors,
                millis(0.5),
                millis(0.99),
                millis(1));
    }
}
