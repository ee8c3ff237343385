package plim.solver;

import plim.solver.algebra.Vectors;

/** Moments of columns that have no missing values. Each centres first, so a large mean costs no accuracy. */
public final class Moments {
    private Moments() {}

    public static double mean(double[] x) {
        requireRows(x, 1);
        double rough = Vectors.sum(x) / x.length;
        double correction = 0;
        for (double value : x) {
            correction += value - rough;
        }
        // Only a column that barely varies needs the correction. In others it is rounding, and would spoil 3 / 8.
        return Math.abs(x[0] - rough) < 1e-6 * Math.abs(rough) ? rough + correction / x.length : rough;
    }

    /** sum(w x) / sum(w). */
    public static double weightedMean(double[] x, double[] weights) {
        double total = Vectors.sum(weights);
        if (total == 0) {
            throw new SolverException("The weights sum to zero.");
        }
        return Vectors.dot(x, weights) / total;
    }

    /** x less its mean. */
    public static double[] centred(double[] x) {
        double mean = mean(x);
        return Vectors.map(x, value -> value - mean);
    }

    /** The sum of the centred products, over n - 1. */
    public static double covariance(double[] x, double[] y) {
        requireRows(x, 2);
        return Vectors.dot(centred(x), centred(y)) / (x.length - 1);
    }

    public static double correlation(double[] x, double[] y) {
        double spread = Math.sqrt(covariance(x, x)) * Math.sqrt(covariance(y, y));
        if (spread == 0) {
            throw new SolverException("A column that does not vary has no correlation.");
        }
        return Math.max(-1, Math.min(1, covariance(x, y) / spread));
    }

    /** The mean of z^order, where z is x standardised by its mean and by the standard deviation that divides by n. */
    public static double standardised(double[] x, int order) {
        double[] centred = centred(x);
        double sd = Vectors.norm(centred) / Math.sqrt(x.length);
        if (sd == 0) {
            throw new SolverException("A column that does not vary cannot be standardised.");
        }
        return mean(Vectors.map(centred, value -> StrictMath.pow(value / sd, order)));
    }

    private static void requireRows(double[] x, int least) {
        if (x.length < least) {
            throw new SolverException(
                    "There are too few observations: " + x.length + ", where " + least + " are needed.");
        }
    }
}
