package plim.solver.algebra;

import java.util.List;
import java.util.Optional;
import org.ejml.simple.SimpleMatrix;

/**
 * Least squares on the columns of an n x k matrix X, factored once for any number of outcomes. Nothing is n x n.
 *
 * <p>A column that is a combination of earlier ones is listed in {@link #dependent} and gets the coefficient 0.
 */
public sealed interface Projection permits NormalEquations, GramSchmidt {
    /** Uses Cholesky where that loses at most about three digits, and otherwise QR. */
    static Projection onto(int n, double[][] columns) {
        Optional<NormalEquations> quick = NormalEquations.ifWellConditioned(n, columns);
        return quick.isPresent() ? quick.get() : new GramSchmidt(n, columns);
    }

    /** The columns, from 0, that add nothing to the earlier ones. */
    List<Integer> dependent();

    /** (X'X)^-1 X'y. */
    double[] coefficients(double[] y);

    /** y - X b. */
    double[] residuals(double[] y);

    /** The k x k upper triangle T with (X'X)^-1 = T T'. */
    SimpleMatrix inverseRoot();

    /** The orthonormal columns X T. */
    double[][] basis();

    /** X b. */
    default double[] fitted(double[] y) {
        return Vectors.minus(y, residuals(y));
    }

    /** (X'X)^-1. */
    default SimpleMatrix inverseGram() {
        SimpleMatrix root = inverseRoot();
        return root.mult(root.transpose());
    }

    /** The diagonal of X (X'X)^-1 X'. */
    default double[] leverage() {
        double[][] basis = basis();
        double[] leverage = new double[basis[0].length];
        for (double[] column : basis) {
            Vectors.addTo(leverage, 1, Vectors.product(column, column));
        }
        return leverage;
    }
}
