package plim.solver.treatment;

import java.util.Arrays;
import plim.solver.Covariance;
import plim.solver.Estimate;
import plim.solver.Requirements;
import plim.solver.SolverException;
import plim.solver.Variable;
import plim.solver.linear.LinearModel;
import plim.solver.linear.Ols;

/**
 * Inverse probability weighting: the difference of two weighted means, with weights that sum to one in each group. That
 * is the slope of a weighted regression on the treatment, whose HC0 standard error takes the score as known.
 */
public final class Weighting {
    private Weighting() {}

    /** The effect, from n complete rows. The score is each row's probability of treatment. */
    public static Estimate estimate(Variable outcome, Variable treatment, Variable score, Estimand estimand) {
        Requirements.binary(treatment);
        double[] p = score.values();
        if (!Arrays.stream(p).allMatch(value -> value > 0 && value < 1)) {
            throw new SolverException(
                    "The score " + score.name() + " must lie strictly between 0 and 1, or the groups do not overlap.");
        }
        double[] weights = new double[p.length];
        for (int i = 0; i < p.length; i++) {
            double target = switch (estimand) {
                case ATE -> 1;
                case ATT -> p[i];
                case ATC -> 1 - p[i];
            };
            weights[i] = target / (treatment.values()[i] == 1 ? p[i] : 1 - p[i]);
        }
        LinearModel model = LinearModel.of(outcome, treatment).weighted(score.with(weights));
        Estimate slope = Ols.fit(model, Covariance.Robust.HC0).coefficients().get(1);
        return Estimate.normal(slope.value(), slope.se());
    }
}
