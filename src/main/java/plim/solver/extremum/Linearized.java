package plim.solver.extremum;

import org.ejml.simple.SimpleMatrix;
import plim.solver.Scored;
import plim.solver.algebra.Projection;
import plim.solver.algebra.Vectors;
import plim.solver.autodiff.Jet;

/** Nonlinear least squares as a covariance sees it: OLS with the Jacobian for X. The residuals are weighted. */
record Linearized(Jet residuals, Projection onJacobian) implements Scored {
    @Override
    public double[][] scores() {
        return Vectors.scaleRows(residuals.jacobian(parameters()), Vectors.map(residuals.values(), e -> -e));
    }

    @Override
    public SimpleMatrix bread() {
        return onJacobian.inverseGram();
    }

    @Override
    public double dispersion() {
        return ssr() / df();
    }

    @Override
    public double[] leverage() {
        return onJacobian.leverage();
    }

    double ssr() {
        return Vectors.dot(residuals.values(), residuals.values());
    }

    int df() {
        return residuals.rows() - parameters();
    }
}
