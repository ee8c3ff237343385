package plim.solver.timeseries;

import java.util.Arrays;
import java.util.List;
import plim.solver.Requirements;
import plim.solver.Sample;
import plim.solver.SolverException;
import plim.solver.TestResult;
import plim.solver.Variable;
import plim.solver.algebra.Vectors;

/**
 * The sample autocorrelations of a series up to some lag. As in R, every autocovariance divides by n. Across gaps it
 * sums the complete pairs and divides by their number plus the lag, as R does with na.pass.
 */
public final class Correlogram {
    private final int n;
    private final double[] correlations;

    private Correlogram(int n, double[] correlations) {
        this.n = n;
        this.correlations = correlations;
    }

    public static Correlogram of(Variable series, int lags) {
        Sample present = Sample.complete(List.of(series));
        Series.requireLonger(series, lags);
        double[] values = present.take(series.values());
        Requirements.varying(series.with(values));
        double mean = Vectors.sum(values) / values.length;
        double[] x = Vectors.map(series.values(), value -> value - mean);
        double variance = covariance(x, 0);
        double[] correlations = new double[lags + 1];
        Arrays.setAll(correlations, lag -> Math.max(-1, Math.min(1, covariance(x, lag) / variance)));
        if (Double.isNaN(Vectors.sum(correlations))) {
            throw new SolverException(series.name() + " has so many gaps that some lag has no pair of observations.");
        }
        return new Correlogram(values.length, correlations);
    }

    private static double covariance(double[] x, int lag) {
        double sum = 0;
        int pairs = 0;
        for (int t = lag; t < x.length; t++) {
            double product = x[t] * x[t - lag];
            if (!Double.isNaN(product)) {
                sum += product;
                pairs++;
            }
        }
        return pairs == 0 ? Double.NaN : sum / (pairs + lag);
    }

    /** The number of values present. */
    public int n() {
        return n;
    }

    public double at(int lag) {
        return correlations[lag];
    }

    /** The last coefficient of the Yule-Walker autoregression of this order, by Durbin and Levinson's recursion. */
    public double partial(int lag) {
        double[] phi = {};
        for (int order = 1; order <= lag; order++) {
            double unexplained = correlations[order];
            double variance = 1;
            for (int j = 1; j < order; j++) {
                unexplained -= phi[j - 1] * correlations[order - j];
                variance -= phi[j - 1] * correlations[j];
            }
            phi = extend(phi, unexplained / variance);
        }
        return lag == 0 ? 1 : phi[lag - 1];
    }

    private static double[] extend(double[] phi, double last) {
        double[] next = new double[phi.length + 1];
        Arrays.setAll(next, j -> j == phi.length ? last : phi[j] - last * phi[phi.length - 1 - j]);
        return next;
    }

    /** n (n + 2) sum_j r_j^2 / (n - j), against chi-squared with the lags less the number of fitted ARMA terms. */
    public TestResult ljungBox(int fitted) {
        double sum = 0;
        for (int j = 1; j < correlations.length; j++) {
            sum += correlations[j] * correlations[j] / (n - j);
        }
        return TestResult.chiSquared("Ljung-Box test", n * (n + 2.0) * sum, df(fitted));
    }

    /** n sum_j r_j^2, against the same distribution. */
    public TestResult boxPierce(int fitted) {
        double[] r = Arrays.copyOfRange(correlations, 1, correlations.length);
        return TestResult.chiSquared("Box-Pierce test", n * Vectors.dot(r, r), df(fitted));
    }

    private int df(int fitted) {
        int df = correlations.length - 1 - fitted;
        if (df < 1) {
            throw new SolverException("The test needs more lags than the " + fitted + " fitted terms.");
        }
        return df;
    }
}
