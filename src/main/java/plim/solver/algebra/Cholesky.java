package plim.solver.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.simple.SimpleMatrix;

/**
 * A = L L' for a symmetric k x k matrix that may be singular, which EJML's factorisation does not allow. A row is
 * dependent when its pivot is lost in rounding beside its own diagonal entry, a test that units do not affect. Dependent
 * rows get a zero column in L and a zero in every solution.
 */
public final class Cholesky {
    private static final double ROUNDING = 1e-14;

    /** Row i holds its i + 1 entries up to the diagonal. */
    private final double[][] lower;

    private final List<Integer> dependent;

    private Cholesky(double[][] lower, List<Integer> dependent) {
        this.lower = lower;
        this.dependent = List.copyOf(dependent);
    }

    public static Cholesky of(SimpleMatrix a) {
        return of(a, ROUNDING * a.getNumRows());
    }

    /** Treats a pivot as zero unless it exceeds {@code tolerance} times its diagonal entry. */
    public static Cholesky of(SimpleMatrix a, double tolerance) {
        double[][] lower = new double[a.getNumRows()][];
        List<Integer> dependent = new ArrayList<>();
        for (int i = 0; i < lower.length; i++) {
            double[] row = new double[i + 1];
            // The entries not yet computed are zero, so a dot product over whole rows stops where it should.
            for (int j = 0; j < i; j++) {
                row[j] = lower[j][j] == 0 ? 0 : (a.get(i, j) - Vectors.dot(lower[j], row)) / lower[j][j];
            }
            double pivot = a.get(i, i) - Vectors.dot(row, row);
            if (pivot > tolerance * Math.abs(a.get(i, i))) {
                row[i] = Math.sqrt(pivot);
            } else {
                dependent.add(i);
            }
            lower[i] = row;
        }
        return new Cholesky(lower, dependent);
    }

    /** The rows, from 0, whose pivot is not positive. */
    public List<Integer> dependent() {
        return dependent;
    }

    public boolean isPositiveDefinite() {
        return dependent.isEmpty();
    }

    public SimpleMatrix lower() {
        return new SimpleMatrix(Arrays.stream(lower)
                .map(row -> Arrays.copyOf(row, lower.length))
                .toArray(double[][]::new));
    }

    /** L^-1 b. If b has variance A, the result has variance I. */
    public double[] whiten(double[] b) {
        double[] x = new double[lower.length];
        for (int i = 0; i < x.length; i++) {
            x[i] = lower[i][i] == 0 ? 0 : (b[i] - Vectors.dot(lower[i], x)) / lower[i][i];
        }
        return x;
    }

    /** L z. If z has variance I, the result has variance A. */
    public double[] colour(double[] z) {
        return Vectors.dots(lower, z);
    }

    /** A^-1 b. */
    public double[] solve(double[] b) {
        double[] x = whiten(b);
        for (int i = x.length - 1; i >= 0; i--) {
            x[i] = lower[i][i] == 0 ? 0 : x[i] / lower[i][i];
            for (int j = 0; j < i; j++) {
                x[j] -= lower[i][j] * x[i];
            }
        }
        return x;
    }

    /** The upper triangle T = L'^-1, so that A^-1 = T T'. */
    public SimpleMatrix inverseRoot() {
        SimpleMatrix root = new SimpleMatrix(lower.length, lower.length);
        for (int j = 0; j < lower.length; j++) {
            double[] unit = new double[lower.length];
            unit[j] = 1;
            root.setRow(j, 0, whiten(unit));
        }
        return root;
    }

    public SimpleMatrix inverse() {
        SimpleMatrix root = inverseRoot();
        return root.mult(root.transpose());
    }

    public double logDeterminant() {
        double sum = 0;
        for (int i = 0; i < lower.length; i++) {
            sum += 2 * StrictMath.log(lower[i][i]);
        }
        return sum;
    }
}
