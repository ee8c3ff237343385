package plim.solver;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import plim.solver.algebra.Vectors;

/**
 * A way to estimate the k x k covariance of any {@link Scored} estimator. The conventions are those of the R package
 * sandwich. Below, B is the bread and s_i a row of the scores.
 */
public sealed interface Covariance {
    Covariance CLASSICAL = new Classical();

    SimpleMatrix of(Scored model);

    /** How a table names this covariance. */
    String label();

    /** The dispersion times B: for OLS, s^2 (X'X)^-1. */
    record Classical() implements Covariance {
        @Override
        public SimpleMatrix of(Scored model) {
            return model.bread().scale(model.dispersion());
        }

        @Override
        public String label() {
            return "classical";
        }
    }

    /** B (sum_i w_i s_i s_i') B', where w_i is 1, n / (n - k), 1 / (1 - h_i) or 1 / (1 - h_i)^2. */
    enum Robust implements Covariance {
        HC0,
        HC1,
        HC2,
        HC3;

        @Override
        public SimpleMatrix of(Scored model) {
            double[][] influence = influence(model);
            int n = influence[0].length;
            return switch (this) {
                case HC0 -> Vectors.gram(influence);
                case HC1 -> Vectors.gram(influence).scale(n / (double) (n - model.parameters()));
                case HC2, HC3 -> Vectors.gram(Vectors.scaleRows(influence, inflation(model.leverage())));
            };
        }

        private double[] inflation(double[] leverage) {
            double[] factors = new double[leverage.length];
            for (int i = 0; i < factors.length; i++) {
                double rest = 1 - leverage[i];
                if (rest < 1e-10) {
                    throw new SolverException(name() + " does not exist here: observation " + (i + 1)
                            + " has leverage 1. Use HC0 or HC1.");
                }
                factors[i] = this == HC2 ? 1 / Math.sqrt(rest) : 1 / rest;
            }
            return factors;
        }

        @Override
        public String label() {
            return name();
        }
    }

    /** B (sum_g S_g S_g') B' times G / (G - 1) times (n - 1) / (n - k), where S_g sums the scores of cluster g. */
    record Clustered(Groups clusters) implements Covariance {
        @Override
        public SimpleMatrix of(Scored model) {
            SimpleMatrix root = root(model);
            return root.mult(root.transpose());
        }

        /** The k x G matrix L with L L' equal to the covariance. Its rank is below G, which limits a joint test. */
        public SimpleMatrix root(Scored model) {
            double count = clusters.count();
            if (count < 2) {
                throw new SolverException(
                        "Clustering needs at least two clusters, and " + clusters.name() + " has one value.");
            }
            double[][] sums =
                    Arrays.stream(influence(model)).map(clusters::sums).toArray(double[][]::new);
            double n = clusters.n();
            return new SimpleMatrix(sums).scale(Math.sqrt(count / (count - 1) * (n - 1) / (n - model.parameters())));
        }

        @Override
        public String label() {
            return "clustered by " + clusters.name() + " (" + clusters.count() + " clusters)";
        }
    }

    /**
     * Cameron, Gelbach and Miller's clustering in several ways: for two, the sum of their {@link Clustered} covariances
     * less that of their intersection. The result need not be positive definite, and a negative variance is refused.
     */
    record Multiway(List<Groups> clusters) implements Covariance {
        public Multiway {
            clusters = List.copyOf(clusters);
            if (clusters.isEmpty() || clusters.size() > 4) {
                throw new SolverException("Clustering takes from one to four columns of labels.");
            }
        }

        @Override
        public SimpleMatrix of(Scored model) {
            SimpleMatrix sum = model.bread().createLike();
            for (int subset = 1; subset < 1 << clusters.size(); subset++) {
                int chosen = subset;
                Groups cells = IntStream.range(0, clusters.size())
                        .filter(way -> (chosen >> way & 1) == 1)
                        .mapToObj(clusters::get)
                        .reduce(Groups::crossed)
                        .orElseThrow();
                sum = sum.plus(Integer.bitCount(subset) % 2 == 1 ? 1 : -1, new Clustered(cells).of(model));
            }
            if (sum.diag().elementMin() < 0) {
                throw new SolverException(
                        "A variance is negative when " + label() + ". There are too few clusters: cluster in one way.");
            }
            return sum;
        }

        @Override
        public String label() {
            return clusters.stream()
                    .map(way -> way.name() + " (" + way.count() + ")")
                    .collect(Collectors.joining(" and ", "clustered by ", ""));
        }
    }

    /** B S B' with S from {@link #longRun}: no prewhitening and no small-sample factor. */
    record NeweyWest(int lags) implements Covariance {
        public NeweyWest {
            if (lags < 0) {
                throw new SolverException("The number of lags cannot be negative.");
            }
        }

        @Override
        public SimpleMatrix of(Scored model) {
            return longRun(influence(model));
        }

        /** The sum over |j| <= lags of (1 - |j| / (lags + 1)) sum_t s_t s_(t-j)', not divided by n. */
        private SimpleMatrix longRun(double[][] series) {
            return Vectors.gram(Arrays.stream(series).map(this::windows).toArray(double[][]::new));
        }

        /** The n + lags moving sums of a series, scaled so that their cross products are {@link #longRun}. */
        public double[] windows(double[] series) {
            int n = series.length;
            if (lags >= n) {
                throw new SolverException("Newey-West with " + lags + " lags needs more than " + n + " observations.");
            }
            // Two rows j apart share lags + 1 - j windows of length lags + 1, which is the Bartlett weight.
            double[] windows = new double[n + lags];
            double root = Math.sqrt(lags + 1.0);
            double sum = 0;
            for (int t = 0; t < windows.length; t++) {
                sum += (t < n ? series[t] : 0) - (t > lags ? series[t - lags - 1] : 0);
                windows[t] = sum / root;
            }
            return windows;
        }

        @Override
        public String label() {
            return "Newey-West (" + lags + (lags == 1 ? " lag)" : " lags)");
        }
    }

    /** Any other formula in the scores and the bread. */
    record Custom(String label, Function<Scored, SimpleMatrix> formula) implements Covariance {
        @Override
        public SimpleMatrix of(Scored model) {
            return formula.apply(model);
        }
    }

    /** The rows B s_i. Applying the bread before squaring loses half as many digits as applying it after. */
    private static double[][] influence(Scored model) {
        return Vectors.times(model.scores(), model.bread().transpose());
    }
}
