package plim.course.studio;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import plim.course.Digest;
import plim.course.Refusal;
import plim.problem.Problem;
import plim.problem.ProblemException;
import plim.problem.ProblemFile;
import plim.problem.Variant;
import plim.problem.check.Finding;
import plim.problem.check.ProblemCheck;
import plim.problem.check.Report;
import plim.problem.check.TrialSummary;

/**
 * Where the scripts of staff run. All staff together get half of the processors, one variant at a time and in the order
 * of asking, so a heavy script slows other staff a little and students hardly at all. Share one in a server, and never
 * call it inside a transaction.
 */
public final class Workshop {
    /** A problem is published once it passes on so many variants. */
    public static final int VARIANTS = 50;

    /** A check that runs out of time still counts if it has come so far. */
    public static final int FEWEST_VARIANTS = 10;

    private static final Duration PATIENCE = Duration.ofSeconds(35);
    private static final Duration ENOUGH = Duration.ofSeconds(15);
    private static final Duration LONGEST = Duration.ofSeconds(50);
    private static final int REMEMBERED = 300;

    private record Checked(String name, String digest, int variants) {}

    private final Semaphore benches;
    private final Duration patience;
    private final Cache<Checked, Report> reports =
            Caffeine.newBuilder().maximumSize(REMEMBERED).build();
    private final Cache<String, DataSummary> summaries =
            Caffeine.newBuilder().maximumSize(REMEMBERED).build();

    public Workshop() {
        this(Math.max(1, Runtime.getRuntime().availableProcessors() / 2), PATIENCE);
    }

    Workshop(int benches, Duration patience) {
        this.benches = new Semaphore(benches, true);
        this.patience = patience;
    }

    /** Does work on one variant once a bench is free. */
    public <T> T run(Supplier<T> work) {
        try {
            if (!benches.tryAcquire(patience.toMillis(), TimeUnit.MILLISECONDS)) {
                throw new Refusal("The studio is busy with heavy scripts. Try again in a minute.");
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw new Refusal("The server is stopping. Try again in a minute.", stopping);
        }
        try {
            return work.get();
        } finally {
            benches.release();
        }
    }

    /** The check of a text on up to so many variants. It is remembered, since the same text gives the same findings. */
    public Report check(ProblemFile file, int variants) {
        var key = new Checked(file.name(), ProblemFiles.digest(file), variants);
        Report report = reports.getIfPresent(key);
        if (report == null) {
            try {
                report = survey(file, variants);
            } catch (ProblemException fault) {
                report = Report.of(fault);
            }
            reports.put(key, report);
        }
        return report;
    }

    /** It is remembered, since the editor asks at every save. */
    public DataSummary summary(byte[] dataFile) {
        return summaries.get(Digest.of(dataFile), digest -> DataSummary.of(dataFile));
    }

    /** The faults in what a variant of this text shows. Call it within {@link #run}. */
    public List<Finding> glance(ProblemFile file, Variant variant) {
        return new ProblemCheck(variant.problem(), file.text()).glance(variant);
    }

    private Report survey(ProblemFile file, int variants) {
        Problem problem = file.parse();
        var check = new ProblemCheck(problem, file.text());
        TrialSummary survey = check.survey();
        long start = System.nanoTime();
        for (int done = 0; done < variants; done++) {
            Duration spent = Duration.ofNanos(System.nanoTime() - start);
            if (spent.compareTo(ENOUGH) > 0
                    && (done >= FEWEST_VARIANTS || !survey.report().passed())) {
                break;
            }
            if (spent.compareTo(LONGEST) > 0) {
                throw new Refusal("The check of " + problem.file() + " got through only " + done + " variants in "
                        + spent.toSeconds()
                        + " seconds. Make its script lighter, or try again when the studio is quieter.");
            }
            long seed = ProblemCheck.FIRST_SEED + done;
            survey.add(run(() -> check.trial(seed)));
        }
        return survey.report();
    }
}
