package plim.solver.linear;

import java.util.Optional;
import org.ejml.simple.SimpleMatrix;
import plim.solver.Covariance;
import plim.solver.Design;
import plim.solver.SolverException;
import plim.solver.Variable;
import plim.solver.algebra.Cholesky;

/** Generalised least squares with Var(e) = sigma^2 Omega for a known n x n Omega: b = (X'Omega^-1 X)^-1 X'Omega^-1 y. */
public final class Gls {
    private Gls() {}

    public static LinearFit fit(Variable outcome, Design regressors, SimpleMatrix omega, Covariance covariance) {
        int n = regressors.n();
        if (omega.getNumRows() != n || omega.getNumCols() != n) {
            throw new SolverException("omega is " + omega.getNumRows() + " x " + omega.getNumCols() + ", and must be "
                    + n + " x " + n + ".");
        }
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < i; j++) {
                if (Math.abs(omega.get(i, j) - omega.get(j, i)) > 1e-8 * Math.sqrt(omega.get(i, i) * omega.get(j, j))) {
                    throw new SolverException(
                            "omega must be symmetric, and differs at row " + (i + 1) + ", column " + (j + 1) + ".");
                }
            }
        }
        Cholesky factor = Cholesky.of(omega);
        if (!factor.isPositiveDefinite()) {
            throw new SolverException("omega must be positive definite, and fails at row "
                    + (factor.dependent().get(0) + 1) + ".");
        }
        LinearModel model = LinearModel.of(outcome, regressors);
        return new LinearFit(model, Optional.empty(), Solution.leastSquares(model, new Whitening(factor)), covariance);
    }

    private record Whitening(Cholesky omega) implements Transformation {
        @Override
        public double[] apply(double[] column) {
            return omega.whiten(column);
        }

        @Override
        public double[] restore(double[] residuals) {
            return omega.colour(residuals);
        }

        @Override
        public double logJacobian() {
            return -omega.logDeterminant() / 2;
        }
    }
}
