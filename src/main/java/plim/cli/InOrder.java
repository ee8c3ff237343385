package plim.cli;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.stream.LongStream;

/** Computes a long sequence on every core and delivers it in order, holding only a few results at a time. */
final class InOrder {
    private static final int AHEAD_PER_THREAD = 8;

    private InOrder() {}

    /** The first failure is thrown where its result would have been delivered. */
    static <T> void each(long count, LongFunction<T> task, Consumer<T> delivery) {
        int threads = (int) Math.min(count, Runtime.getRuntime().availableProcessors());
        if (threads <= 1) {
            LongStream.range(0, count).forEach(index -> delivery.accept(task.apply(index)));
            return;
        }
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            Deque<CompletableFuture<T>> running = new ArrayDeque<>();
            long started = 0;
            while (started < count || !running.isEmpty()) {
                for (; started < count && running.size() < AHEAD_PER_THREAD * threads; started++) {
                    long index = started;
                    running.addLast(CompletableFuture.supplyAsync(() -> task.apply(index), pool));
                }
                delivery.accept(running.removeFirst().join());
            }
        } catch (CompletionException wrapped) {
            throw wrapped.getCause() instanceof RuntimeException cause ? cause : wrapped;
        } finally {
            pool.shutdownNow();
        }
    }
}
