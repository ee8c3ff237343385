package plim.functions.model;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.ejml.data.SingularMatrixException;
import org.ejml.simple.SimpleMatrix;
import plim.language.Budget;
import plim.solver.Moments;
import plim.solver.SolverException;
import plim.solver.algebra.Vectors;

/**
 * The sum over all lags j of w_j sum_t u_t u_(t-j)', with the prewhitening and the automatic bandwidths of R's package
 * sandwich. These are what other programs do unless told not to, so plim computes them to recognise them.
 */
public final class LongRunVariance {
    /** As {@code series[column][row]}, after any prewhitening. */
    private final double[][] series;

    /** (I - A)^-1 for the VAR(1) that was taken out, or I. */
    private final SimpleMatrix recolouring;

    /** The rows before prewhitening. */
    private final int n;

    /** The first column that counts in choosing a bandwidth: an intercept's does not, unless it is alone. */
    private final int first;

    private final Budget budget;

    public LongRunVariance(double[][] scores, boolean intercept, boolean prewhiten, Budget budget) {
        int k = scores.length;
        this.n = scores[0].length;
        this.first = intercept && k > 1 ? 1 : 0;
        this.budget = budget;
        budget.spend(8.0 * n * k * k);
        if (!prewhiten) {
            series = scores;
            recolouring = SimpleMatrix.identity(k);
            return;
        }
        double[][] past = rows(scores, 0, n - 1);
        double[][] now = rows(scores, 1, n);
        SimpleMatrix transposed = inverse(Vectors.gram(past)).mult(Vectors.cross(past, now));
        double[][] explained = Vectors.times(past, transposed);
        series = new double[k][];
        Arrays.setAll(series, j -> Vectors.minus(now[j], explained[j]));
        recolouring = inverse(SimpleMatrix.identity(k).minus(transposed.transpose()));
    }

    /** Weights 1 - j / (lags + 1). */
    public SimpleMatrix bartlett(int lags) {
        return sum(lags, j -> 1 - j / (lags + 1.0));
    }

    /** Weights 1 up to the last lag. */
    SimpleMatrix truncated(int lags) {
        return sum(lags, j -> 1);
    }

    /** The lags that Newey and West (1994) choose for Bartlett weights. */
    int neweyWestLags() {
        double[] total = new double[series[0].length];
        Arrays.stream(series).skip(first).forEach(column -> Vectors.addTo(total, 1, column));
        int pilot = (int) ((total.length < n ? 3 : 4) * StrictMath.pow(n / 100.0, 2.0 / 9));
        double level = Vectors.dot(total, total);
        double slope = 0;
        for (int j = 1; j <= pilot; j++) {
            double twice = 2 * laggedProduct(total, total, j);
            level += twice;
            slope += j * twice;
        }
        return (int) (1.1447 * StrictMath.cbrt(n * slope * slope / (level * level)));
    }

    /** Quadratic spectral weights, with the bandwidth that Andrews (1991) chooses from an AR(1) for each column. */
    public SimpleMatrix quadraticSpectral() {
        int rows = series[0].length;
        double top = 0;
        double bottom = 0;
        for (int c = first; c < series.length; c++) {
            double[] past = Arrays.copyOfRange(series[c], 0, rows - 1);
            double[] now = Arrays.copyOfRange(series[c], 1, rows);
            double rho = Moments.covariance(past, now) / Moments.covariance(past, past);
            double variance = Moments.covariance(now, now) - rho * Moments.covariance(past, now);
            double share = variance * variance / StrictMath.pow(1 - rho, 4);
            top += 4 * rho * rho * share / StrictMath.pow(1 - rho, 4);
            bottom += share;
        }
        double bandwidth = 1.3221 * StrictMath.pow(rows * top / bottom, 0.2);
        // The weights fall as 1 / j^2, so those beyond 40 bandwidths move no fourth digit.
        return sum((int) Math.min(rows, 40 * bandwidth + 40), j -> {
            double y = 6 * Math.PI * j / (5 * bandwidth);
            return 3 / (y * y) * (StrictMath.sin(y) / y - StrictMath.cos(y));
        });
    }

    private SimpleMatrix sum(int lags, IntToDoubleFunction weight) {
        int rows = series[0].length;
        int last = Math.min(lags, rows - 1);
        budget.spend((double) rows * series.length * (last + 2.0 * series.length));
        double[][] smoothed = new double[series.length][rows];
        for (int j = 1; j <= last; j++) {
            double w = weight.applyAsDouble(j);
            for (int c = 0; c < series.length; c++) {
                double[] from = series[c];
                double[] to = smoothed[c];
                for (int t = j; t < rows; t++) {
                    to[t] += w * from[t - j];
                }
            }
        }
        SimpleMatrix across = Vectors.cross(series, smoothed);
        return recolouring
                .mult(Vectors.gram(series).plus(across).plus(across.transpose()))
                .mult(recolouring.transpose());
    }

    private static double laggedProduct(double[] x, double[] y, int lag) {
        double sum = 0;
        for (int t = lag; t < x.length; t++) {
            sum += x[t] * y[t - lag];
        }
        return sum;
    }

    private static double[][] rows(double[][] columns, int from, int to) {
        return Arrays.stream(columns).map(x -> Arrays.copyOfRange(x, from, to)).toArray(double[][]::new);
    }

    public static SimpleMatrix inverse(SimpleMatrix matrix) {
        try {
            return matrix.invert();
        } catch (SingularMatrixException singular) {
            throw new SolverException("The scores are collinear, so their long-run variance has no inverse.");
        }
    }
}
