package plim.course.store;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Runs each job once in each of its periods, however many servers share the database. A run that fails or is killed is
 * not repeated before the next period, so a job should do whatever is outstanding and not just what is new.
 */
public final class Scheduler implements AutoCloseable {
    public record Job(String name, Duration period, Runnable work) {}

    private static final Logger LOG = LoggerFactory.getLogger(Scheduler.class);

    private final Database database;
    private final Clock clock;
    private final List<Job> jobs;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final CountDownLatch closed = new CountDownLatch(1);

    public Scheduler(Database database, Clock clock, List<Job> jobs) {
        this.database = database;
        this.clock = clock;
        this.jobs = List.copyOf(jobs);
    }

    /** Gives each job a thread, so that a long backup does not hold up the end of an exam. */
    public void start() {
        jobs.forEach(job -> threads.execute(() -> watch(job)));
    }

    /** Runs the jobs that are due, on this thread. */
    public void runDue() {
        jobs.forEach(this::runIfDue);
    }

    private void watch(Job job) {
        try {
            while (!closed.await(Math.min(job.period().toSeconds(), 60), TimeUnit.SECONDS)) {
                try {
                    runIfDue(job);
                } catch (RuntimeException e) {
                    LOG.error("The job '{}' failed", job.name(), e);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void runIfDue(Job job) {
        if (claim(job)) {
            job.work().run();
        }
    }

    private boolean claim(Job job) {
        Instant now = clock.instant();
        Instant next = now.plus(job.period());
        return database.write(handle ->
                handle.execute("UPDATE job SET due_at = ? WHERE name = ? AND due_at <= ?", next, job.name(), now) == 1
                        || handle.execute("INSERT INTO job VALUES (?, ?) ON CONFLICT DO NOTHING", job.name(), next)
                                == 1);
    }

    /** Waits for running jobs. They are not interrupted, because an interrupt closes H2's file. */
    @Override
    public void close() {
        closed.countDown();
        threads.shutdown();
        try {
            if (!threads.awaitTermination(30, TimeUnit.SECONDS)) {
                LOG.warn("A job was still running when the server stopped");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
