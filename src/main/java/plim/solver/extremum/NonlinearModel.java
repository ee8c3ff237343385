package plim.solver.extremum;

import java.util.Arrays;
import plim.solver.Covariance;
import plim.solver.Effort;
import plim.solver.SolverException;
import plim.solver.Variable;
import plim.solver.algebra.Projection;
import plim.solver.algebra.Vectors;
import plim.solver.autodiff.Differentiable;
import plim.solver.autodiff.Jet;
import plim.solver.autodiff.Order;
import plim.solver.optimize.Minimizer;
import plim.solver.optimize.Parameters;
import plim.solver.resampling.Resample;

/** y = m(theta) + e on n complete rows, estimated by minimising sum_i w_i e_i^2. */
public final class NonlinearModel {
    private final Variable outcome;
    private final Differentiable mean;
    private final double[] rootWeights;

    private NonlinearModel(Variable outcome, Differentiable mean, double[] rootWeights) {
        this.outcome = outcome;
        this.mean = mean;
        this.rootWeights = rootWeights;
    }

    public static NonlinearModel of(Variable outcome, Differentiable mean) {
        return new NonlinearModel(outcome, mean, Vectors.filled(outcome.length(), 1));
    }

    public NonlinearModel weighted(Variable inverseVariances) {
        if (!Arrays.stream(inverseVariances.values()).allMatch(w -> w > 0 && Double.isFinite(w))) {
            throw new SolverException(
                    "Every weight must be positive and finite, and " + inverseVariances.name() + " is not.");
        }
        return new NonlinearModel(outcome, mean, Vectors.map(inverseVariances.values(), Math::sqrt));
    }

    /** The same model on the rows of a resample. */
    public NonlinearModel on(Resample resample) {
        return new NonlinearModel(resample.take(outcome), resample.take(mean), resample.take(rootWeights));
    }

    /** The least squares estimate that a search from {@code start} reaches. */
    public NonlinearFit fit(Parameters start, Covariance covariance, Effort effort) {
        start.requireRows(outcome.length());
        double magnitude = Vectors.norm(Vectors.product(rootWeights, outcome.values()));
        return at(
                Minimizer.ofSquares(theta -> residuals(mean.apply(theta)), magnitude, effort)
                        .from(start),
                covariance);
    }

    /** Where so many full Gauss-Newton steps from {@code start} lead, whether or not that is an optimum. */
    public NonlinearFit step(Parameters start, int steps, Covariance covariance, Effort effort) {
        start.requireRows(outcome.length());
        Parameters point = start;
        for (int i = 0; i < steps; i++) {
            effort.spend((long) outcome.length() * start.size() * start.size());
            Jet residuals = residuals(mean.at(point.values(), Order.FIRST));
            point = point.at(
                    Vectors.minus(point.values(), onJacobian(residuals, point).coefficients(residuals.values())));
        }
        return at(point, covariance);
    }

    private NonlinearFit at(Parameters estimate, Covariance covariance) {
        Jet fitted = mean.at(estimate.values(), Order.FIRST).widen(outcome.length());
        Jet weighted = residuals(fitted);
        return new NonlinearFit(
                estimate,
                outcome,
                fitted.values(),
                new Linearized(weighted, onJacobian(weighted, estimate)),
                covariance);
    }

    private Jet residuals(Jet fitted) {
        return Jet.constant(outcome.values()).minus(fitted).times(Jet.constant(rootWeights));
    }

    private static Projection onJacobian(Jet residuals, Parameters point) {
        double[][] jacobian = residuals.jacobian(point.size());
        if (!Double.isFinite(
                Vectors.norm(residuals.values()) + Vectors.sum(Vectors.dots(jacobian, residuals.values())))) {
            throw new SolverException(
                    "The model is undefined or infinite at the start or where a step led. Choose another start.");
        }
        return point.requireIdentified(Projection.onto(residuals.rows(), jacobian));
    }
}
