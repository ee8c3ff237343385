package plim.solver.algebra;

import java.util.ArrayList;
import java.util.List;
import org.ejml.simple.SimpleMatrix;

/**
 * Least squares by X = Q R. Each column is orthogonalised twice, which leaves Q orthonormal to rounding. Columns keep
 * their order, so the one reported as dependent is the later one in the user's formula.
 */
final class GramSchmidt implements Projection {
    /** A column is dependent when less than this share of its length is new. */
    private static final double NEW_SHARE = 1e-9;

    /** Or when what is new is no more than the rounding in a difference of much longer columns. */
    private static final double ROUNDING = 1e-13;

    private final double[][] basis;

    /** The columns of T = R^-1: {@code basis[j]} is X times {@code inverse[j]}. Both are zero for a dependent column. */
    private final double[][] inverse;

    private final List<Integer> dependent = new ArrayList<>();

    GramSchmidt(int n, double[][] columns) {
        int k = columns.length;
        basis = new double[k][];
        inverse = new double[k][k];
        double[] lengths = new double[k];
        for (int j = 0; j < k; j++) {
            lengths[j] = Vectors.norm(columns[j]);
            double[] rest = columns[j].clone();
            double[] explained = Vectors.combine(k, inverse, sweep(rest, j));
            double length = Vectors.norm(rest);
            double cancelled = Vectors.dot(Vectors.map(explained, Math::abs), lengths);
            if (length > NEW_SHARE * lengths[j] && length > ROUNDING * cancelled) {
                basis[j] = Vectors.map(rest, x -> x / length);
                inverse[j] = Vectors.map(explained, x -> -x / length);
                inverse[j][j] = 1 / length;
            } else {
                basis[j] = new double[n];
                dependent.add(j);
            }
        }
    }

    /** Takes the first {@code count} basis columns out of y, in place, and returns how much of each it held. */
    private double[] sweep(double[] y, int count) {
        double[] coordinates = new double[basis.length];
        for (int pass = 0; pass < 2; pass++) {
            for (int j = 0; j < count; j++) {
                double share = Vectors.dot(basis[j], y);
                Vectors.addTo(y, -share, basis[j]);
                coordinates[j] += share;
            }
        }
        return coordinates;
    }

    @Override
    public List<Integer> dependent() {
        return List.copyOf(dependent);
    }

    @Override
    public double[] coefficients(double[] y) {
        return Vectors.combine(basis.length, inverse, sweep(y.clone(), basis.length));
    }

    @Override
    public double[] residuals(double[] y) {
        double[] residuals = y.clone();
        sweep(residuals, basis.length);
        return residuals;
    }

    @Override
    public SimpleMatrix inverseRoot() {
        return new SimpleMatrix(inverse).transpose();
    }

    @Override
    public double[][] basis() {
        return basis.clone();
    }
}
