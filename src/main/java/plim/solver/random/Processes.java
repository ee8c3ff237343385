package plim.solver.random;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.ejml.simple.SimpleMatrix;
import plim.solver.SolverException;
import plim.solver.algebra.Cholesky;
import plim.solver.algebra.Vectors;

/** Turns independent shocks into dependent series. Every series is zero before its first period. */
public final class Processes {
    private Processes() {}

    /** n independent normal draws with mean zero. */
    public static double[] whiteNoise(RandomSource random, int n, double sd) {
        double[] noise = new double[n];
        for (int t = 0; t < n; t++) {
            noise[t] = sd * random.normal();
        }
        return noise;
    }

    /** k columns of n independent rows from N(mean, sigma). The k x k sigma may be singular. */
    public static double[][] multivariateNormal(RandomSource random, int n, double[] mean, SimpleMatrix sigma) {
        int k = mean.length;
        requireSize("sigma", sigma, k);
        SimpleMatrix root = Cholesky.of(sigma).lower();
        SimpleMatrix error = root.mult(root.transpose()).minus(sigma);
        double[][] independent = new double[k][];
        for (int i = 0; i < k; i++) {
            for (int j = 0; j < k; j++) {
                if (!(Math.abs(error.get(i, j)) <= 1e-7 * Math.sqrt(sigma.get(i, i) * sigma.get(j, j)))) {
                    throw new SolverException(
                            "sigma is no covariance matrix: it must be symmetric and positive semidefinite.");
                }
            }
            independent[i] = whiteNoise(random, n, 1);
        }
        double[][] draws = Vectors.times(independent, root.transpose());
        for (int j = 0; j < k; j++) {
            Vectors.addTo(draws[j], mean[j], Vectors.filled(n, 1));
        }
        return draws;
    }

    /** y_t = sum_j ar_j y_(t-j) + e_t + sum_j ma_j e_(t-j), with j from 1. */
    public static double[] arma(double[] shocks, double[] ar, double[] ma) {
        double[] y = new double[shocks.length];
        for (int t = 0; t < y.length; t++) {
            y[t] = past(y, t, ar) + shocks[t] + past(shocks, t, ma);
        }
        return finite(y);
    }

    /** e_t = sqrt(h_t) z_t, with h_t = omega + sum_j alpha_j e_(t-j)^2 + sum_j beta_j h_(t-j). */
    public static double[] garch(double[] shocks, double omega, double[] alpha, double[] beta) {
        if (!(omega > 0)
                || DoubleStream.concat(Arrays.stream(alpha), Arrays.stream(beta))
                        .anyMatch(c -> c < 0)) {
            throw new SolverException(
                    "A variance must be positive: omega must exceed 0, and alpha and beta cannot be negative.");
        }
        double[] e = new double[shocks.length];
        double[] squares = new double[e.length];
        double[] variances = new double[e.length];
        for (int t = 0; t < e.length; t++) {
            variances[t] = omega + past(squares, t, alpha) + past(variances, t, beta);
            e[t] = Math.sqrt(variances[t]) * shocks[t];
            squares[t] = e[t] * e[t];
        }
        return finite(e);
    }

    /** y_t = sum_j A_j y_(t-j) + e_t, for k columns of shocks and k x k matrices from lag 1. */
    public static double[][] vectorAutoregression(double[][] shocks, List<SimpleMatrix> lags) {
        int k = shocks.length;
        lags.forEach(matrix -> requireSize("A matrix of coefficients", matrix, k));
        double[][] y = Arrays.stream(shocks).map(double[]::clone).toArray(double[][]::new);
        for (int t = 0; t < y[0].length; t++) {
            for (int lag = 1; lag <= Math.min(t, lags.size()); lag++) {
                SimpleMatrix a = lags.get(lag - 1);
                for (int i = 0; i < k; i++) {
                    for (int j = 0; j < k; j++) {
                        y[i][t] += a.get(i, j) * y[j][t - lag];
                    }
                }
            }
        }
        return Arrays.stream(y).map(Processes::finite).toArray(double[][]::new);
    }

    private static double past(double[] series, int t, double[] coefficients) {
        double sum = 0;
        for (int lag = 1; lag <= Math.min(t, coefficients.length); lag++) {
            sum += coefficients[lag - 1] * series[t - lag];
        }
        return sum;
    }

    private static void requireSize(String name, SimpleMatrix matrix, int k) {
        if (matrix.getNumRows() != k || matrix.getNumCols() != k || k == 0) {
            throw new SolverException(name + " is " + matrix.getNumRows() + " x " + matrix.getNumCols()
                    + ", but there are " + k + " series.");
        }
    }

    private static double[] finite(double[] series) {
        if (!Double.isFinite(Vectors.sum(series))) {
            throw new SolverException("The series explodes, or a shock or a coefficient is missing.");
        }
        return series;
    }
}
