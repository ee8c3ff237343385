package plim.solver.algebra;

import java.util.List;
import java.util.Optional;
import org.ejml.simple.SimpleMatrix;

/** Least squares by the Cholesky factor of X'X: the quickest way, but its error grows with the squared condition. */
final class NormalEquations implements Projection {
    /** The largest uncentred variance inflation factor, 1 / (1 - R^2) of a column on the others, that is let through. */
    private static final double MAX_INFLATION = 1e3;

    private final int n;
    private final double[][] columns;
    private final Cholesky factor;
    private final SimpleMatrix inverseRoot;

    private NormalEquations(int n, double[][] columns, Cholesky factor, SimpleMatrix inverseRoot) {
        this.n = n;
        this.columns = columns;
        this.factor = factor;
        this.inverseRoot = inverseRoot;
    }

    static Optional<NormalEquations> ifWellConditioned(int n, double[][] columns) {
        SimpleMatrix gram = Vectors.gram(columns);
        Cholesky factor = Cholesky.of(gram, 1 / MAX_INFLATION);
        if (!factor.isPositiveDefinite()) {
            return Optional.empty();
        }
        SimpleMatrix inverseRoot = factor.inverseRoot();
        double[][] rows = inverseRoot.toArray2();
        for (int j = 0; j < rows.length; j++) {
            if (gram.get(j, j) * Vectors.dot(rows[j], rows[j]) > MAX_INFLATION) {
                return Optional.empty();
            }
        }
        return Optional.of(new NormalEquations(n, columns, factor, inverseRoot));
    }

    @Override
    public List<Integer> dependent() {
        return List.of();
    }

    @Override
    public double[] coefficients(double[] y) {
        return factor.solve(Vectors.dots(columns, y));
    }

    @Override
    public double[] fitted(double[] y) {
        return Vectors.combine(n, columns, coefficients(y));
    }

    @Override
    public double[] residuals(double[] y) {
        return Vectors.minus(y, fitted(y));
    }

    @Override
    public SimpleMatrix inverseRoot() {
        return inverseRoot.copy();
    }

    @Override
    public double[][] basis() {
        return Vectors.times(columns, inverseRoot);
    }
}
