package plim.bench;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import plim.course.analytics.SimulatedClass;
import plim.problem.CourseFolder;
import plim.problem.Problem;
import plim.problem.ProblemFile;

/**
 * How often the flags for copied numbers are wrong, and how often they find a copier: {@code bench/run
 * FalseAlarmBenchmark [SET] [CLASSES]}, on the problems of one set of the course.
 */
public final class FalseAlarmBenchmark {
    private static final int STOCK = 3_000;
    private static final int COPIERS = 5;
    private static final int COPYING_CLASSES = 10;

    private FalseAlarmBenchmark() {}

    public static void main(String[] arguments) {
        String set = arguments.length > 0 ? arguments[0] : "09-instruments";
        int classes = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 100;
        List<Problem> problems = CourseFolder.bundled().problems().stream()
                .filter(file -> file.name().startsWith(set + "/"))
                .map(ProblemFile::parse)
                .toList();
        var simulated = new SimulatedClass(problems, STOCK);
        System.out.println("Answers that fit a classmate's key");
        report(simulated::run, classes, problems.size());
        System.out.println("The same wrong numbers");
        report(simulated::runWithCommonSlips, classes, problems.size());
    }

    private interface Trial {
        SimulatedClass.Alarms run(int size, int copiers, int copied, long seed);
    }

    private static void report(Trial simulated, int classes, int problems) {
        for (int size : new int[] {30, 1_000}) {
            long[] alarms = IntStream.range(0, classes)
                    .parallel()
                    .mapToLong(seed -> simulated.run(size, 0, 0, seed).honest())
                    .toArray();
            System.out.printf(
                    Locale.ROOT,
                    "%d honest classes of %d: %d students flagged, in %d classes%n",
                    classes,
                    size,
                    LongStream.of(alarms).sum(),
                    LongStream.of(alarms).filter(count -> count > 0).count());
            for (int copied : new int[] {1, 2, problems}) {
                long found = IntStream.range(0, COPYING_CLASSES)
                        .parallel()
                        .mapToLong(seed ->
                                simulated.run(size, COPIERS, copied, seed).copiers())
                        .sum();
                System.out.printf(
                        Locale.ROOT,
                        "  copiers of %d problems: %d of %d found%n",
                        copied,
                        found,
                        COPYING_CLASSES * COPIERS);
            }
        }
    }
}
