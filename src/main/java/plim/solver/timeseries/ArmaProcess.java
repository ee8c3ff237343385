package plim.solver.timeseries;

import java.util.Arrays;
import org.ejml.simple.SimpleMatrix;
import plim.solver.SolverException;

/** The stationary process y_t = sum_i ar_i y_(t-i) + e_t + sum_j ma_j e_(t-j), with Var(e) = 1. */
public final class ArmaProcess {
    private final double[] ar;
    private final double[] ma;

    public ArmaProcess(double[] ar, double[] ma) {
        if (!isStationary(ar)) {
            throw new SolverException(
                    "The process is not stationary: its ar polynomial has a root on or inside the unit circle.");
        }
        this.ar = ar.clone();
        this.ma = ma.clone();
    }

    /** Runs the Durbin-Levinson recursion backwards: every partial autocorrelation must be below one in size. */
    private static boolean isStationary(double[] ar) {
        double[] phi = ar;
        while (phi.length > 0) {
            double[] longer = phi;
            double last = longer[longer.length - 1];
            if (!(Math.abs(last) < 1 - 1e-12)) {
                return false;
            }
            phi = new double[longer.length - 1];
            Arrays.setAll(phi, j -> (longer[j] + last * longer[longer.length - 2 - j]) / (1 - last * last));
        }
        return true;
    }

    /** The autocorrelations at lags 0 to {@code lags}. */
    public double[] autocorrelations(int lags) {
        int p = ar.length;
        double[] forcing = forcing(Math.max(Math.max(p, ma.length), lags));
        if (!Arrays.stream(forcing).allMatch(covariance -> Math.abs(covariance) < 1e150)) {
            throw new SolverException("The ma coefficients are too large to square.");
        }
        SimpleMatrix yuleWalker = SimpleMatrix.identity(p + 1);
        for (int lag = 0; lag <= p; lag++) {
            for (int i = 1; i <= p; i++) {
                yuleWalker.set(lag, Math.abs(lag - i), yuleWalker.get(lag, Math.abs(lag - i)) - ar[i - 1]);
            }
        }
        double[] first = yuleWalker
                .solve(new SimpleMatrix(Arrays.copyOf(forcing, p + 1)))
                .getDDRM()
                .getData();
        double[] gamma = Arrays.copyOf(first, forcing.length);
        for (int lag = p + 1; lag < gamma.length; lag++) {
            gamma[lag] = forcing[lag] + autoregression(gamma, lag);
        }
        return Arrays.stream(gamma, 0, lags + 1).map(g -> g / gamma[0]).toArray();
    }

    /** For each lag s, the covariance of the moving average part with y_(t-s). */
    private double[] forcing(int lags) {
        double[] psi = new double[ma.length + 1];
        Arrays.setAll(psi, j -> theta(j) + autoregression(psi, j));
        double[] forcing = new double[lags + 1];
        for (int lag = 0; lag <= ma.length; lag++) {
            for (int j = lag; j <= ma.length; j++) {
                forcing[lag] += theta(j) * psi[j - lag];
            }
        }
        return forcing;
    }

    private double theta(int j) {
        return j == 0 ? 1 : ma[j - 1];
    }

    private double autoregression(double[] x, int t) {
        double sum = 0;
        for (int i = 1; i <= Math.min(ar.length, t); i++) {
            sum += ar[i - 1] * x[t - i];
        }
        return sum;
    }
}
