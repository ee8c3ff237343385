package plim.solver.linear;

import java.util.Optional;
import plim.solver.Covariance;
import plim.solver.Design;

/**
 * Two-stage least squares: b = (X'P X)^-1 X'P y, where P projects on the instruments Z. The residuals are y - X b, and
 * s^2 divides by n - k, as in the R package AER.
 */
public final class Iv {
    private Iv() {}

    /** The instruments are all of Z: the intercept and the exogenous regressors as well as the excluded ones. */
    public static LinearFit fit(LinearModel model, Design instruments, Covariance covariance) {
        Design z = model.fixed().isEmpty() ? instruments : Design.of(instruments.n(), instruments.slopes());
        return new LinearFit(model, Optional.of(z), Solution.twoStage(model, z, Transformation.of(model)), covariance);
    }
}
