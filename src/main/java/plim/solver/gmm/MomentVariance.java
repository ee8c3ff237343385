package plim.solver.gmm;

import java.util.Arrays;
import plim.solver.Covariance;
import plim.solver.SolverException;
import plim.solver.algebra.Vectors;

/**
 * How S, the variance of sqrt(n) times the mean moment, is estimated: by HC0, Newey-West or clusters, with no
 * small-sample factor, and about the moments' mean if {@code centered}.
 */
public record MomentVariance(Covariance kind, boolean centered) {
    /** S = sum_i g_i g_i' / n. */
    public static final MomentVariance UNCENTERED = new MomentVariance(Covariance.Robust.HC0, false);

    public MomentVariance {
        if (!(kind.equals(Covariance.Robust.HC0)
                || kind instanceof Covariance.NeweyWest
                || kind instanceof Covariance.Clustered)) {
            throw new SolverException("GMM estimates the moments' variance by HC0, HAC or clusters, not " + kind.label()
                    + ". Under a constant variance it is 2SLS.");
        }
    }

    /** A linear map F of one moment's rows, such that S = (F g)'(F g). */
    double[] root(double[] moment) {
        double mean = centered ? Vectors.sum(moment) / moment.length : 0;
        double scale = Math.sqrt(moment.length);
        double[] rows = Vectors.map(moment, g -> (g - mean) / scale);
        if (kind instanceof Covariance.NeweyWest neweyWest) {
            return neweyWest.windows(rows);
        }
        return kind instanceof Covariance.Clustered clustered
                ? clustered.clusters().sums(rows)
                : rows;
    }

    double[][] root(double[][] moments) {
        return Arrays.stream(moments).map(this::root).toArray(double[][]::new);
    }
}
