package plim.solver.extremum;

import plim.solver.distribution.Normal;

/** The symmetric distribution function F in P(y = 1) = F(x'beta). Everything stays accurate far into both tails. */
public enum Link {
    LOGIT,
    PROBIT;

    /** Below this the normal's lower tail is near underflow, and its continued fraction has long converged. */
    private static final double FAR_TAIL = -20;

    /** F(z). */
    public double probability(double z) {
        return this == LOGIT ? 1 / (1 + StrictMath.exp(-z)) : Normal.STANDARD.lower(z);
    }

    /** F'(z). */
    public double density(double z) {
        return this == LOGIT ? probability(z) * probability(-z) : Normal.STANDARD.density(z);
    }

    /** log F(z), its derivative, and minus its second derivative. */
    record Contribution(double log, double slope, double information) {}

    Contribution at(double z) {
        if (this == LOGIT) {
            double e = StrictMath.exp(-Math.abs(z));
            return new Contribution(
                    Math.min(z, 0) - StrictMath.log1p(e), (z > 0 ? e : 1) / (1 + e), e / ((1 + e) * (1 + e)));
        }
        if (z < FAR_TAIL) {
            double excess = 0;
            for (int i = 20; i > 0; i--) {
                excess = i / (excess - z);
            }
            double hazard = excess - z;
            return new Contribution(
                    -z * z / 2 - StrictMath.log(Math.sqrt(2 * Math.PI) * hazard), hazard, hazard * excess);
        }
        double tail = probability(-Math.abs(z));
        double hazard = density(z) / (z < 0 ? tail : 1 - tail);
        return new Contribution(z < 0 ? StrictMath.log(tail) : StrictMath.log1p(-tail), hazard, hazard * (hazard + z));
    }
}
