package plim.solver.penalized;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import plim.solver.Design;
import plim.solver.Effort;
import plim.solver.Moments;
import plim.solver.SolverException;
import plim.solver.Standardized;
import plim.solver.Variable;
import plim.solver.algebra.Cholesky;
import plim.solver.algebra.Vectors;

/**
 * Minimises ssr / (2n) + lambda sum_j |b_j| on regressors scaled to unit variance (divisor n), as the R package glmnet.
 * The intercept has no penalty. There may be more regressors than rows.
 */
public final class Lasso {
    private static final int SWEEPS = 100_000;

    private final Design x;
    private final double outcomeMean;
    private final double[] means;
    private final double[] spreads;
    private final double[][] gram;
    private final double[] correlations;
    private final double tolerance;

    public Lasso(Variable outcome, Design x) {
        List<Variable> slopes = x.slopes();
        if (slopes.isEmpty()) {
            throw new SolverException("The model of " + outcome.name() + " has no regressors to select from.");
        }
        this.x = x;
        this.outcomeMean = x.hasIntercept() ? Moments.mean(outcome.values()) : 0;
        this.means = slopes.stream()
                .mapToDouble(v -> x.hasIntercept() ? Moments.mean(v.values()) : 0)
                .toArray();
        this.spreads = slopes.stream().mapToDouble(Lasso::spread).toArray();
        double root = Math.sqrt(x.n());
        double[][] scaled = new double[slopes.size()][];
        Arrays.setAll(scaled, j -> Vectors.map(slopes.get(j).values(), v -> (v - means[j]) / (spreads[j] * root)));
        double[] y = Vectors.map(outcome.values(), v -> (v - outcomeMean) / root);
        this.gram = Vectors.gram(scaled).toArray2();
        this.correlations = Vectors.dots(scaled, y);
        this.tolerance = 1e-11 * Vectors.norm(y);
    }

    /** The k coefficients in the regressors' own units, many of them exactly zero. */
    public double[] fit(double lambda, Effort effort) {
        if (!(lambda >= 0)) {
            throw new SolverException("The penalty lambda cannot be negative.");
        }
        if (lambda == 0) {
            // Without a penalty, collinear regressors leave the coefficients undetermined.
            x.projection();
        }
        double[] b = new double[spreads.length];
        for (int i = 0; i < SWEEPS; i++) {
            effort.spend((long) b.length * b.length);
            if (sweep(b, lambda) <= tolerance) {
                return unscaled(b);
            }
            if (i % 10 == 9) {
                leap(b, lambda, effort);
            }
        }
        throw new SolverException("The LASSO did not converge. Some of " + String.join(", ", x.names())
                + " are nearly collinear; try a larger lambda.");
    }

    /** Minimises over each coefficient in turn, and returns the largest violation of the optimum's conditions. */
    private double sweep(double[] b, double lambda) {
        double largest = 0;
        for (int j = 0; j < b.length; j++) {
            double free = correlations[j] - Vectors.dot(gram[j], b) + gram[j][j] * b[j];
            double next = Math.abs(free) <= lambda ? 0 : (free - Math.signum(free) * lambda) / gram[j][j];
            largest = Math.max(largest, (Math.abs(next - b[j]) - 1e-14 * Math.abs(next)) * Math.sqrt(gram[j][j]));
            b[j] = next;
        }
        return largest;
    }

    /**
     * With the signs held, the objective is quadratic. Moves to its minimum, dropping each coefficient that reaches zero
     * on the way. Sweeps alone would crawl when regressors are highly correlated, as lags are.
     */
    private void leap(double[] b, double lambda, Effort effort) {
        int[] active = IntStream.range(0, b.length).filter(j -> b[j] != 0).toArray();
        if (active.length == 0) {
            return;
        }
        effort.spend((long) active.length * active.length * active.length);
        double[][] block = Arrays.stream(active)
                .mapToObj(
                        i -> Arrays.stream(active).mapToDouble(j -> gram[i][j]).toArray())
                .toArray(double[][]::new);
        double[] slope = Arrays.stream(active)
                .mapToDouble(j -> correlations[j] - Vectors.dot(gram[j], b) - lambda * Math.signum(b[j]))
                .toArray();
        double[] move = Cholesky.of(new SimpleMatrix(block)).solve(slope);
        double share = 1;
        int blocking = -1;
        for (int a = 0; a < active.length; a++) {
            double reach = -b[active[a]] / move[a];
            if (reach > 0 && reach < share) {
                share = reach;
                blocking = active[a];
            }
        }
        for (int a = 0; a < active.length; a++) {
            b[active[a]] += share * move[a];
        }
        if (blocking >= 0) {
            b[blocking] = 0;
            leap(b, lambda, effort);
        }
    }

    private double[] unscaled(double[] b) {
        double[] slopes = new double[b.length];
        Arrays.setAll(slopes, j -> b[j] / spreads[j]);
        double[] all = new double[x.k()];
        all[0] = outcomeMean - Vectors.dot(means, slopes);
        System.arraycopy(slopes, 0, all, x.k() - slopes.length, slopes.length);
        return all;
    }

    private static double spread(Variable variable) {
        return Standardized.of(variable).sd() * Math.sqrt(1 - 1.0 / variable.length());
    }
}
