package plim.bench;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import plim.problem.derivation.AnswerSet;
import plim.problem.derivation.AnswerSet.Sample;

/** The time to read and mark each model-written answer, once warm. Marking keeps nothing from one answer to the next. */
public final class MarkingBenchmark {
    private static final int WARM_UP_ROUNDS = 3;
    private static final int ROUNDS = 3;

    private MarkingBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        List<Sample> samples =
                AnswerSet.all().stream().flatMap(set -> set.samples().stream()).toList();
        double[][] millis = new double[samples.size()][ROUNDS];
        for (int round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
            for (int i = 0; i < samples.size(); i++) {
                long start = System.nanoTime();
                samples.get(i).mark();
                millis[i][Math.max(0, round)] = (System.nanoTime() - start) / 1e6;
            }
        }
        report("All answers", samples, millis, 1);
        report("Answers of ten steps or more", samples, millis, 10);
    }

    private static void report(String label, List<Sample> samples, double[][] millis, int fewestSteps) {
        double[] typical = IntStream.range(0, samples.size())
                .filter(i -> Math.max(
                                samples.get(i).text().lines().count(),
                                samples.get(i)
                                        .text()
                                        .chars()
                                        .filter(sign -> sign == '=')
                                        .count())
                        >= fewestSteps)
                .mapToDouble(i -> median(millis[i]))
                .toArray();
        System.out.printf(
                Locale.ROOT,
                "%s: %d, median %.1f ms, slowest %.0f ms%n",
                label,
                typical.length,
                median(typical),
                Arrays.stream(typical).max().orElseThrow());
    }

    private static double median(double[] values) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
