package plim.solver.linear;

import java.util.Optional;
import plim.solver.Covariance;

/** Least squares: b = (X'W X)^-1 X'W y, after any fixed effects are removed. Inference uses t(n - k), as R's lm. */
public final class Ols {
    private Ols() {}

    public static LinearFit fit(LinearModel model) {
        return fit(model, Covariance.CLASSICAL);
    }

    public static LinearFit fit(LinearModel model, Covariance covariance) {
        return new LinearFit(
                model, Optional.empty(), Solution.leastSquares(model, Transformation.of(model)), covariance);
    }
}
