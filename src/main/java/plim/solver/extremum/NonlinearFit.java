package plim.solver.extremum;

import plim.solver.Coefficients;
import plim.solver.Covariance;
import plim.solver.Fit;
import plim.solver.Scored;
import plim.solver.Variable;
import plim.solver.algebra.Vectors;
import plim.solver.optimize.Parameters;

/** An estimated {@link NonlinearModel}. As in R's nls, s^2 divides by n - k and inference uses t(n - k). */
public final class NonlinearFit implements Fit {
    private final Variable outcome;
    private final double[] fitted;
    private final Linearized linearized;
    private final Coefficients coefficients;

    NonlinearFit(Parameters estimate, Variable outcome, double[] fitted, Linearized linearized, Covariance covariance) {
        this.outcome = outcome;
        this.fitted = fitted;
        this.linearized = linearized;
        this.coefficients =
                Coefficients.of(estimate.names(), estimate.values(), covariance.of(linearized), linearized.df());
    }

    @Override
    public Coefficients coefficients() {
        return coefficients;
    }

    @Override
    public int n() {
        return fitted.length;
    }

    /** The scores and the bread. */
    public Scored scored() {
        return linearized;
    }

    public int df() {
        return linearized.df();
    }

    public double[] fitted() {
        return fitted;
    }

    /** In the units of y, without the weights. */
    public double[] residuals() {
        return Vectors.minus(outcome.values(), fitted);
    }

    /** The weighted sum of squared residuals. */
    public double ssr() {
        return linearized.ssr();
    }

    public double s2() {
        return linearized.dispersion();
    }
}
