package plim.language;

import java.util.function.Supplier;

/**
 * Lets a caller slow or stop a long computation from outside it. A {@link WorkMeter} offers a pause at least once a
 * millisecond, and the thread's innermost caller of {@link #during} decides what becomes of it. Results never depend
 * on pauses.
 */
public final class Pauses {
    private static final ThreadLocal<Runnable> CURRENT = ThreadLocal.withInitial(() -> Pauses::goOn);

    private Pauses() {}

    /** Runs {@code pause} at each offer that the work makes. It may sleep, or throw to end the work. */
    public static <T> T during(Runnable pause, Supplier<T> work) {
        Runnable outer = CURRENT.get();
        CURRENT.set(pause);
        try {
            return work.get();
        } finally {
            CURRENT.set(outer);
        }
    }

    /** For work that holds something that others wait for. */
    public static <T> T none(Supplier<T> work) {
        return during(Pauses::goOn, work);
    }

    static void offer() {
        CURRENT.get().run();
    }

    private static void goOn() {}
}
