package plim.course.regrade;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import plim.course.NotFound;
import plim.course.Refusal;
import plim.course.changes.Author;
import plim.course.changes.Changes;
import plim.course.changes.NeedsConsent;
import plim.course.forms.CourseEdits;
import plim.course.problems.Revision;
import plim.course.scores.Cause;
import plim.course.store.Database;
import plim.course.work.Coursework;

/**
 * Runs regrades in the background: first a dry run, which an instructor may then apply.
 *
 * <p>The long work holds no lock, so students go on submitting. One transaction then locks the class, grades whatever
 * arrived meanwhile, and writes every mark and score. If the server dies before its commit, nothing has changed.
 */
public final class Regrades {
    private static final Logger LOG = LoggerFactory.getLogger(Regrades.class);
    private static final Duration PRESUMED_DEAD = Duration.ofMinutes(5);
    private static final long NANOS_BETWEEN_REPORTS = 500_000_000;
    private static final String RUNNING = " AND state IN ('TRYING', 'APPLYING')";

    private record Start(long id, boolean isNew) {}

    private final Coursework work;
    private final Database database;
    private final Clock clock;
    private final Executor background;
    private final RegradeRecords records;

    /** Keeps a dry run's grading for its application. A server that lacks it grades again. */
    private final Cache<Long, RegradeRun> surveys = Caffeine.newBuilder()
            .maximumSize(2)
            .expireAfterWrite(Duration.ofMinutes(30))
            .softValues()
            .build();

    public Regrades(Coursework work, Clock clock, Executor background) {
        this.work = work;
        this.database = work.database();
        this.clock = clock;
        this.background = background;
        this.records = new RegradeRecords(database);
    }

    /** A thread for each task. It is never interrupted, because an interrupt closes H2's file. */
    public static Executor threads() {
        return task -> {
            var thread = new Thread(task, "regrade");
            thread.setDaemon(true);
            thread.start();
        };
    }

    /** The current revision of a problem. Throws {@link NotFound} if it belongs to another course. */
    public Revision current(long courseId, long problemId) {
        return work.bank().of(courseId).stream()
                .filter(revision -> revision.problemId() == problemId)
                .findFirst()
                .orElseThrow(NotFound::new);
    }

    /** Fails a regrade that has shown no progress for five minutes. Its server can then no longer commit it. */
    public Regrade get(long courseId, long id) {
        Regrade regrade = records.get(courseId, id);
        Instant limit = clock.instant().minus(PRESUMED_DEAD);
        if (!regrade.isRunning() || regrade.touchedAt().isAfter(limit)) {
            return regrade;
        }
        fail(id, "The server that ran it stopped.");
        return records.get(courseId, id);
    }

    /** Starts a dry run under the problem's current revision, and gives its id, or that of one which is under way. */
    public long tryOut(long courseId, long problemId, long personId) {
        Revision revision = current(courseId, problemId);
        Start start = database.write(handle -> {
            new CourseEdits(database).lock(courseId);
            return records.of(courseId).stream()
                    .filter(each -> each.revisionId() == revision.id()
                            && each.isRunning()
                            && get(courseId, each.id()).isRunning())
                    .findFirst()
                    .map(running -> new Start(running.id(), false))
                    .orElseGet(() -> new Start(records.add(revision, personId, clock.instant()), true));
        });
        long id = start.id();
        if (!start.isNew()) {
            return id;
        }
        run(id, () -> {
            var survey = new RegradeRun(work, courseId, revision);
            List<RegradedVariant> variants = survey.take(progress(id), clock.instant());
            var settlement = new RegradeWriter(work, revision, variants);
            String caveat = survey.caveat(variants);
            surveys.put(id, survey);
            database.update(handle -> {
                records.advance(id, Regrade.State.TRYING, Regrade.State.TRIED, clock.instant());
                settlement.report(handle, id);
                handle.execute("UPDATE regrade SET caveat = ? WHERE id = ?", caveat, id);
            });
        });
        return id;
    }

    /** Starts to apply a dry run. Asking twice counts once. */
    public void apply(long courseId, long id, boolean neverLower, Cause cause) {
        Regrade regrade = get(courseId, id);
        Revision revision = work.bank().revision(regrade.revisionId());
        boolean claimed = database.write(handle -> {
            ApplyRegrade.requireCurrent(work.bank(), revision);
            return handle.execute("""
                            UPDATE regrade SET state = 'APPLYING', never_lower = ?, reason = ?, started_by = ?, touched_at = ?, done = 0
                            WHERE id = ? AND state = 'TRIED'""", neverLower, cause.reason(), cause.personId(), clock.instant(), id) == 1;
        });
        if (claimed) {
            run(id, () -> {
                RegradeRun survey = surveys.asMap().remove(id);
                if (survey == null) {
                    survey = new RegradeRun(work, courseId, revision);
                    survey.take(progress(id), clock.instant());
                }
                commit(
                        courseId,
                        new ApplyRegrade(work, id, revision, survey, neverLower, "Regraded: " + cause.reason()),
                        cause.personId());
            });
        }
    }

    private void commit(long courseId, ApplyRegrade change, long personId) {
        try {
            new Changes(database)
                    .make(courseId, change, new Author(personId, clock.instant(), OptionalLong.empty(), ""));
        } catch (NeedsConsent unseen) {
            String names = unseen.impact().losses().stream()
                    .map(loss -> loss.student().name())
                    .distinct()
                    .collect(Collectors.joining(", "));
            throw new Refusal("These students would lose more than the dry run showed: " + names + ".", unseen);
        }
    }

    private void run(long id, Runnable task) {
        background.execute(() -> {
            try {
                task.run();
            } catch (Refusal refusal) {
                fail(id, refusal.sentence());
            } catch (RuntimeException e) {
                LOG.error("Regrade {} failed", id, e);
                fail(id, "The server could not finish it. Its log has the cause.");
            }
        });
    }

    private void fail(long id, String why) {
        database.update(handle ->
                handle.execute("UPDATE regrade SET state = 'FAILED', fault = ? WHERE id = ?" + RUNNING, why, id));
    }

    private RegradeRun.Progress progress(long id) {
        var due = new AtomicLong(System.nanoTime());
        return (done, total) -> {
            long next = due.get();
            long now = System.nanoTime();
            if (now - next >= 0 && due.compareAndSet(next, now + NANOS_BETWEEN_REPORTS)) {
                database.update(handle -> handle.execute(
                        "UPDATE regrade SET done = ?, total = ?, touched_at = ? WHERE id = ?" + RUNNING,
                        done,
                        total,
                        clock.instant(),
                        id));
            }
        };
    }
}
