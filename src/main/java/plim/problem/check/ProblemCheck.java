package plim.problem.check;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import plim.problem.Problem;
import plim.problem.ProblemException;
import plim.problem.ProblemSet;
import plim.problem.Variant;

/**
 * The check of one problem on the seeds 1, 2, 3 and so on. Trials may run on any threads, and go to one {@link TrialSummary}
 * in the order of their seeds, so the findings do not depend on the number of cores.
 */
public final class ProblemCheck {
    public static final long FIRST_SEED = 1;

    /** What can be stored depends on the script and hardly on the seed, and restoring doubles the cost of a trial. */
    private static final int RESTORED_SEEDS = 3;

    private final Problem problem;
    private final ProblemSource source;
    private final LongSupplier nanoClock;

    /** {@code text} is what the problem was parsed from. Draws are timed in processor time, which load does not change. */
    public ProblemCheck(Problem problem, String text) {
        this(problem, text, ProblemCheck::processorNanos);
    }

    ProblemCheck(Problem problem, String text, LongSupplier nanoClock) {
        this.problem = problem;
        this.source = new ProblemSource(problem, text);
        this.nanoClock = nanoClock;
    }

    /** Checks the mathematics in the notes of a set, whose {@code assignment.md} is {@code text}. */
    public static Report notes(String file, ProblemSet set, String text) {
        List<Finding> findings = TexFormula.in(set.notesHtml()).stream()
                .distinct()
                .flatMap(formula -> formula.fault().stream().map(message -> {
                    ProblemSource.Position place =
                            ProblemSource.find(formula.tex(), text.lines().toList(), new ProblemSource.Position(1, 1));
                    return new Finding(
                            Finding.Kind.TEX, place.line(), place.column(), "", OptionalLong.empty(), message);
                }))
                .toList();
        return new Report(file, set.title(), 0, findings, List.of(), 0, 0, 0);
    }

    /** Checks so many variants on this thread. */
    public Report run(int variants) {
        TrialSummary survey = survey();
        for (int i = 0; i < variants; i++) {
            survey.add(trial(FIRST_SEED + i));
        }
        return survey.report();
    }

    public TrialSummary survey() {
        return new TrialSummary(problem, source);
    }

    public Trial trial(long seed) {
        long start = nanoClock.getAsLong();
        Variant variant;
        try {
            variant = problem.draw(seed);
        } catch (ProblemException fault) {
            return new Trial(seed, Optional.empty(), 0, List.of(source.finding(fault, seed)));
        }
        long nanos = nanoClock.getAsLong() - start;
        Examination examination = new Examination(variant, source);
        examination.show();
        variant.questions().stream()
                .filter(question -> seed == FIRST_SEED || !question.part().sharesKey())
                .forEach(examination::answer);
        examination.answerThroughout();
        if (seed < FIRST_SEED + RESTORED_SEEDS) {
            examination.restore();
        }
        return new Trial(seed, Optional.of(variant), nanos, examination.findings());
    }

    /** The traps, and the formulas that do not render in what a variant shows, for a preview. Nothing is graded. */
    public List<Finding> glance(Variant variant) {
        Examination examination = new Examination(variant, source);
        examination.show();
        return Stream.concat(source.findingsInText().stream(), examination.findings().stream())
                .toList();
    }

    private static long processorNanos() {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        return threads.isCurrentThreadCpuTimeSupported() ? threads.getCurrentThreadCpuTime() : System.nanoTime();
    }
}
