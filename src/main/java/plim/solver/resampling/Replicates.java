package plim.solver.resampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.ejml.simple.SimpleMatrix;
import plim.solver.Coefficients;
import plim.solver.Effort;
import plim.solver.Estimate;
import plim.solver.Fit;
import plim.solver.Groups;
import plim.solver.Moments;
import plim.solver.Scored;
import plim.solver.SolverException;
import plim.solver.algebra.Vectors;
import plim.solver.distribution.EmpiricalDistribution;
import plim.solver.linear.LinearFit;
import plim.solver.random.RandomSource;

/** The estimates from each resample of a jackknife or a bootstrap, with the covariance that they imply. */
public final class Replicates implements Fit {
    private final int n;
    private final double[][] draws;
    private final int failed;
    private final Coefficients coefficients;

    /** What is resampled: the named estimates from n observations. */
    public record Original(List<String> names, List<Double> values, int n) {
        public static Original of(Fit fit) {
            return of(fit.coefficients().names(), fit.coefficients().values(), fit.n());
        }

        public static Original of(List<String> names, double[] values, int n) {
            return new Original(names, Arrays.stream(values).boxed().toList(), n);
        }

        public double[] estimates() {
            return values.stream().mapToDouble(value -> value).toArray();
        }
    }

    private Replicates(Original original, List<double[]> estimates, int failed, double factor) {
        this.n = original.n();
        this.failed = failed;
        draws = new SimpleMatrix(estimates.toArray(double[][]::new)).transpose().toArray2();
        SimpleMatrix squares =
                Vectors.gram(Arrays.stream(draws).map(Moments::centred).toArray(double[][]::new));
        coefficients =
                Coefficients.of(original.names(), original.estimates(), squares.scale(factor), Coefficients.NORMAL);
    }

    private static Replicates bootstrap(Original original, List<double[]> estimates, int failed) {
        return new Replicates(original, estimates, failed, 1.0 / (estimates.size() - 1));
    }

    /** Leaves out each of the G blocks in turn. The covariance is (G - 1) / G times the squares about the mean. */
    public static Replicates jackknife(Original original, Resample.Estimator estimator, Groups blocks, Effort effort) {
        List<int[]> members = members(blocks);
        List<double[]> estimates = new ArrayList<>();
        for (int block = 0; block < members.size(); block++) {
            try {
                estimates.add(complete(original, estimator.on(Resample.without(members, block), effort)));
            } catch (SolverException refusal) {
                throw new SolverException(
                        "The jackknife fails when one " + blocks.name() + " is left out. " + refusal.reason());
            }
        }
        return new Replicates(original, estimates, 0, (members.size() - 1.0) / members.size());
    }

    /** Draws blocks with replacement. A resample that cannot be estimated is left out, but no more than a tenth may be. */
    public static Replicates pairs(
            Original original,
            Resample.Estimator estimator,
            Groups blocks,
            int times,
            RandomSource random,
            Effort effort) {
        List<int[]> members = members(blocks);
        List<double[]> estimates = new ArrayList<>();
        Supplier<Resample> resamples = Resample.draws(members, random);
        for (int draw = 1; draw <= times; draw++) {
            effort.spend(4L * members.size());
            try {
                estimates.add(complete(original, estimator.on(resamples.get(), effort)));
            } catch (SolverException refusal) {
                if (draw - estimates.size() > times / 10) {
                    throw new SolverException(
                            "More than a tenth of the resamples cannot be estimated. " + refusal.reason());
                }
            }
        }
        return bootstrap(original, estimates, times - estimates.size());
    }

    /**
     * Gives each block's scores a random sign. For least squares that is exactly the wild bootstrap with Rademacher
     * weights. For other estimators it is Kline and Santos' score bootstrap.
     */
    public static Replicates wild(
            Original original, Scored model, Groups blocks, int times, RandomSource random, Effort effort) {
        int count = members(blocks).size();
        double[][] influence = Arrays.stream(
                        Vectors.times(model.scores(), model.bread().transpose()))
                .limit(original.names().size())
                .map(blocks::sums)
                .toArray(double[][]::new);
        return linear(original, influence, times, effort, signs -> {
            long bits = 0;
            for (int i = 0; i < count; i++) {
                bits = i % Long.SIZE == 0 ? random.nextLong() : bits >>> 1;
                signs[i] = (double) (2 * (bits & 1) - 1);
            }
        });
    }

    /**
     * Adds residuals, centred and drawn with replacement, to the fitted values. They are those of the weighted
     * regression, and are widened only for what fixed effects took from them.
     */
    public static Replicates residual(Original original, LinearFit fit, int times, RandomSource random, Effort effort) {
        int absorbed = Math.max(0, fit.n() - fit.df() - fit.coefficients().k());
        double widening = Math.sqrt(1 + absorbed / (double) fit.df());
        double[] pool = Vectors.map(Moments.centred(fit.weightedResiduals()), e -> e * widening);
        return linear(
                original,
                fit.loadings(),
                times,
                effort,
                errors -> Arrays.setAll(errors, i -> pool[random.below(pool.length)]));
    }

    /** The estimate plus the loadings times a fresh draw. */
    private static Replicates linear(
            Original original, double[][] loadings, int times, Effort effort, Consumer<double[]> draw) {
        double[] noise = new double[loadings[0].length];
        double[] centre = original.estimates();
        List<double[]> estimates = new ArrayList<>();
        for (int i = 0; i < times; i++) {
            effort.spend(noise.length * (4L + loadings.length));
            draw.accept(noise);
            double[] b = Vectors.dots(loadings, noise);
            Vectors.addTo(b, 1, centre);
            estimates.add(b);
        }
        return bootstrap(original, estimates, 0);
    }

    private static List<int[]> members(Groups blocks) {
        if (blocks.count() < 2) {
            throw new SolverException(
                    "Resampling needs at least two clusters, and " + blocks.name() + " has one value.");
        }
        return blocks.members();
    }

    private static double[] complete(Original original, double[] estimates) {
        if (estimates.length != original.names().size()) {
            throw new SolverException("A category or a period is absent, and its coefficient with it.");
        }
        return estimates;
    }

    /** One coefficient's estimate in each resample. */
    public double[] draws(int coefficient) {
        return draws[coefficient];
    }

    /** The number of resamples that could not be estimated. */
    public int failed() {
        return failed;
    }

    /** The bootstrap's percentile interval. */
    public Estimate.Interval percentile(int coefficient, double level) {
        EmpiricalDistribution distribution = new EmpiricalDistribution(draws[coefficient]);
        return new Estimate.Interval(distribution.quantile((1 - level) / 2), distribution.quantile((1 + level) / 2));
    }

    /** The original estimates, with the resamples' covariance. Inference is normal. */
    @Override
    public Coefficients coefficients() {
        return coefficients;
    }

    @Override
    public int n() {
        return n;
    }
}
