package plim.solver.extremum;

import plim.solver.SolverException;
import plim.solver.TestResult;

/** Twice the gap between the log likelihoods of two nested models, against chi-squared. */
public final class LikelihoodRatio {
    /** A model's maximised log likelihood, its number of free parameters, and its number of rows. */
    public record Maximum(double logLikelihood, int parameters, int n) {}

    private LikelihoodRatio() {}

    /** The models may come in either order. */
    public static TestResult test(Maximum one, Maximum other) {
        if (one.n() != other.n()) {
            throw new SolverException("The two models use different observations (" + one.n() + " and " + other.n()
                    + "), so their likelihoods cannot be compared. Fit both to the same rows.");
        }
        int df = one.parameters() - other.parameters();
        if (df == 0) {
            throw new SolverException(
                    "Both models have " + one.parameters() + " parameters, so neither is nested in the other.");
        }
        double stat = 2 * Integer.signum(df) * (one.logLikelihood() - other.logLikelihood());
        if (stat < -1e-9 * (1 + Math.abs(one.logLikelihood()))) {
            throw new SolverException(
                    "The smaller model has the higher likelihood, so it is not nested in the larger.");
        }
        return TestResult.chiSquared("Likelihood ratio test", Math.max(0, stat), Math.abs(df));
    }
}
