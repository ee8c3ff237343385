package plim.solver.extremum;

import org.ejml.simple.SimpleMatrix;
import plim.solver.Effort;
import plim.solver.SolverException;
import plim.solver.algebra.Cholesky;
import plim.solver.algebra.Vectors;
import plim.solver.autodiff.Differentiable;
import plim.solver.autodiff.Jet;
import plim.solver.autodiff.Order;
import plim.solver.optimize.Minimizer;
import plim.solver.optimize.Parameters;

/** Maximises the sum over n rows of a log density. The information is the observed one: minus the Hessian. */
public final class MaximumLikelihood {
    private MaximumLikelihood() {}

    /** The maximum that a search from {@code start} reaches. */
    public static LikelihoodFit fit(Differentiable logDensity, Parameters start, Effort effort) {
        start.requireRows(logDensity.at(start.values(), Order.VALUE).rows());
        return at(
                logDensity,
                Minimizer.ofSum(theta -> logDensity.apply(theta).times(-1), effort)
                        .from(start));
    }

    /** Where so many full Newton steps from {@code start} lead, whether or not that is an optimum. */
    public static LikelihoodFit step(Differentiable logDensity, Parameters start, int steps, Effort effort) {
        LikelihoodFit fit = at(logDensity, start);
        for (int i = 0; i < steps; i++) {
            effort.spend((long) fit.n() * start.size() * start.size());
            fit = at(logDensity, start.at(fit.afterNewtonStep()));
        }
        return fit;
    }

    private static LikelihoodFit at(Differentiable logDensity, Parameters point) {
        int k = point.size();
        Jet rows = logDensity.at(point.values(), Order.SECOND);
        SimpleMatrix information = new SimpleMatrix(k, k);
        for (int i = 0; i < k; i++) {
            for (int j = 0; j < k; j++) {
                information.set(i, j, -Vectors.sum(rows.derivative(i, j)));
            }
        }
        double logLikelihood = rows.sum().value();
        if (!Double.isFinite(logLikelihood + information.elementSum())) {
            throw new SolverException(
                    "The log likelihood is undefined or infinite at the start or where a step led. Choose another start.");
        }
        Cholesky factor = Cholesky.of(information);
        if (!factor.isPositiveDefinite()) {
            throw new SolverException("The log likelihood does not curve downward in "
                    + point.names().get(factor.dependent().get(0))
                    + " at this point, so it is not identified there. Choose another start.");
        }
        return new LikelihoodFit(point, logLikelihood, rows.jacobian(k), factor.inverseRoot());
    }
}
