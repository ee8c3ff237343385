package plim.solver.linear;

import java.util.List;
import plim.solver.Covariance;
import plim.solver.Design;
import plim.solver.SolverException;
import plim.solver.Variable;
import plim.solver.algebra.Projection;
import plim.solver.algebra.Vectors;

/** Limited-information maximum likelihood: the k-class estimator b = (X'(I - kappa M) X)^-1 X'(I - kappa M) y. */
public record Liml(LinearFit fit, double kappa) {
    /**
     * Kappa is the least variance ratio, less {@code fuller} / (n - l) for l instruments. As in {@link Iv}, they include
     * the exogenous regressors, and s^2 divides by n - k.
     */
    public static Liml of(LinearModel model, Design instruments, double fuller, Covariance covariance) {
        LinearFit twoStage = Iv.fit(model, instruments, Covariance.CLASSICAL);
        Solution solution = twoStage.solution();
        Design z = solution.transformation().apply(twoStage.instruments().orElseThrow());
        double kappa = leastRatio(solution, z)
                - fuller / (solution.df() - z.k() + solution.regressors().k());
        return new Liml(new LinearFit(model, twoStage.instruments(), solution.kClass(kappa), covariance), kappa);
    }

    /** The least e'e / e'M e over combinations e of y and X, from their smallest canonical correlation with Z. */
    private static double leastRatio(Solution solution, Design z) {
        if (z.k() == solution.regressors().k()) {
            return 1;
        }
        Design all = solution.regressors().plus(List.of(new Variable("the residual", solution.residuals())));
        Projection span = Projection.onto(z.n(), all.columns());
        if (!span.dependent().isEmpty()) {
            throw new SolverException("The regressors explain the outcome exactly, so kappa is undefined.");
        }
        double[] correlations =
                Vectors.cross(z.projection().basis(), span.basis()).svd(true).getSingularValues();
        double least = correlations[correlations.length - 1];
        return 1 / (1 - least * least);
    }
}
