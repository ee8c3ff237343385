package plim.solver.quantile;

import java.util.Arrays;
import org.ejml.simple.SimpleMatrix;
import plim.solver.Effort;
import plim.solver.SolverException;
import plim.solver.algebra.Vectors;
import plim.solver.random.RandomSource;

/**
 * Minimises the sum of r (tau - [r < 0]) over the residuals r = y - X b, exactly. A minimum fits k rows, the basis. Each
 * step frees one of them and slides along that edge to its lowest point, past as many kinks as that takes, as in
 * Barrodale and Roberts' method. Ties could make it cycle, so they are broken as if y held an infinitesimal multiple of a
 * fixed random column.
 */
final class Simplex {
    /** In place of a row of the basis: a coefficient that is still held at its start. */
    private static final int HELD = -1;

    private final double[][] x;
    private final double[] y;
    private final double[] tieBreaks;
    private final double[] rowLengths;
    private final int[] basis;
    private final SimpleMatrix fitted;
    private final double[] targets;
    private final double[] residuals;
    private final double[] tiedResiduals;
    private final double[] slopes;
    private final double[] speeds;
    private final Kinks kinks;
    private boolean unique;

    /** X has orthonormal columns. The search starts from least squares. */
    Simplex(double[][] x, double[] y) {
        this.x = x;
        this.y = y;
        int n = y.length;
        RandomSource random = new RandomSource(1);
        tieBreaks = new double[n];
        rowLengths = new double[n];
        for (int i = 0; i < n; i++) {
            tieBreaks[i] = random.uniform();
            for (double[] column : x) {
                rowLengths[i] += Math.abs(column[i]);
            }
        }
        basis = new int[x.length];
        Arrays.fill(basis, HELD);
        fitted = SimpleMatrix.identity(x.length);
        targets = Vectors.dots(x, y);
        residuals = new double[n];
        tiedResiduals = new double[n];
        slopes = new double[n];
        speeds = new double[n];
        kinks = new Kinks(n);
    }

    /** The basis of a minimum. The search goes on from where the last one ended. */
    int[] solve(double tau, Effort effort) {
        for (int step = 0; step < 1000 + 200 * basis.length; step++) {
            effort.spend(y.length * (20 + 3L * basis.length) + (long) basis.length * basis.length * basis.length);
            SimpleMatrix inverse = fitted.invert();
            double[][] edges = inverse.transpose().toArray2();
            classify(inverse.toArray2(), tau);
            double[] pulls = Vectors.dots(edges, Vectors.dots(x, slopes));
            int leaving = 0;
            double steepest = Double.POSITIVE_INFINITY;
            for (int j = 0; j < basis.length; j++) {
                double slope =
                        basis[j] == HELD ? Double.NEGATIVE_INFINITY : slope(pulls[j], tau) / Vectors.norm(edges[j]);
                leaving = slope < steepest ? j : leaving;
                steepest = Math.min(steepest, slope);
            }
            if (steepest > -1e-10) {
                unique = steepest > 1e-10;
                return basis.clone();
            }
            double pull = pulls[leaving];
            boolean held = basis[leaving] == HELD;
            double sign = pull > (held ? 0 : 0.5 - tau) ? 1 : -1;
            enter(
                    leaving,
                    lowest(Vectors.map(edges[leaving], e -> sign * e), held ? Math.abs(pull) : -slope(pull, tau)));
        }
        throw new SolverException("The quantile regression did not converge. Its terms may be nearly collinear.");
    }

    /** The objective's slope along an edge, in the better direction. The freed row's own cost is 1 - tau or tau. */
    private static double slope(double pull, double tau) {
        return Math.min(1 - tau - pull, tau + pull);
    }

    /** Whether every edge from the last minimum rises, which proves it the only one. */
    boolean isUnique() {
        return unique;
    }

    /** Finds the residuals, and the slope of the check function in each row outside the basis. */
    private void classify(double[][] inverse, double tau) {
        double[] b = Vectors.dots(inverse, targets);
        double[] tieShift = Vectors.dots(
                inverse,
                Arrays.stream(basis)
                        .mapToDouble(row -> row == HELD ? 0 : tieBreaks[row])
                        .toArray());
        System.arraycopy(y, 0, residuals, 0, y.length);
        for (int j = 0; j < b.length; j++) {
            Vectors.addTo(residuals, -b[j], x[j]);
        }
        double rounding = 1e-12 * Vectors.norm(b);
        for (int i = 0; i < y.length; i++) {
            double side = residuals[i];
            if (Math.abs(side) <= rounding * rowLengths[i]) {
                side = tieBreaks[i];
                for (int j = 0; j < b.length; j++) {
                    side -= x[j][i] * tieShift[j];
                }
                residuals[i] = 0;
                tiedResiduals[i] = side;
            }
            slopes[i] = tau - (double) (Double.doubleToRawLongBits(side) >>> 63);
        }
        for (int row : basis) {
            if (row != HELD) {
                slopes[row] = 0;
            }
        }
    }

    /** The row whose kink ends the descent along an edge, on which the objective at first falls at this rate. */
    private int lowest(double[] edge, double fall) {
        Arrays.fill(speeds, 0);
        for (int j = 0; j < edge.length; j++) {
            Vectors.addTo(speeds, edge[j], x[j]);
        }
        double rounding = 1e-10 * Vectors.norm(edge);
        kinks.clear();
        for (int i = 0; i < y.length; i++) {
            double speed = Math.abs(speeds[i]);
            // The kinks of ties come before all others, in the order of their infinitesimal distances.
            double place = residuals[i] == 0 ? -Math.abs(speeds[i] / tiedResiduals[i]) : residuals[i] / speeds[i];
            kinks.offer(i, place, speed, Math.min(slopes[i] * speeds[i], speed - rounding * rowLengths[i]));
        }
        // A held coefficient whose edge is level may have all its kinks behind it.
        return kinks.isEmpty() ? lowest(Vectors.map(edge, e -> -e), 0) : kinks.firstToReach(fall);
    }

    private void enter(int position, int row) {
        basis[position] = row;
        targets[position] = y[row];
        for (int j = 0; j < x.length; j++) {
            fitted.set(position, j, x[j][row]);
        }
    }
}
