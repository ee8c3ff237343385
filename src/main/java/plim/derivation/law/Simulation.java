package plim.derivation.law;

import java.util.Optional;
import java.util.stream.DoubleStream;

/** Tells apart two laws of no known form by drawing from both. It can never show that they are the same. */
public final class Simulation {
    private static final int DRAWS = 1500;

    /** Two samples of one law are this far apart with probability 2 exp(-DRAWS x^2), below 1e-8. */
    private static final double CLEAR_DISTANCE = 0.115;

    /** The shares of the two samples that lie at or below a value. */
    public record Gap(double value, double first, double second) {}

    private Simulation() {}

    /** The Kolmogorov-Smirnov gap between the first entries, if chance does not explain it. */
    public static Optional<Gap> gap(GaussianFunction first, GaussianFunction second) {
        double[] a = sorted(first);
        double[] b = sorted(second);
        Gap widest = new Gap(0, 0, 0);
        int i = 0;
        int j = 0;
        while (i < DRAWS && j < DRAWS) {
            double value = Math.min(a[i], b[j]);
            double tied = value + 1e-5 * (1 + Math.abs(value));
            while (i < DRAWS && a[i] <= tied) {
                i++;
            }
            while (j < DRAWS && b[j] <= tied) {
                j++;
            }
            if (Math.abs(i - j) > DRAWS * Math.abs(widest.first() - widest.second())) {
                widest = new Gap(value, (double) i / DRAWS, (double) j / DRAWS);
            }
        }
        return Optional.of(widest).filter(gap -> Math.abs(gap.first() - gap.second()) > CLEAR_DISTANCE);
    }

    private static double[] sorted(GaussianFunction function) {
        return DoubleStream.generate(
                        () -> function.at(function.draw()).get(0, 0).high())
                .limit(DRAWS)
                .sorted()
                .toArray();
    }
}
