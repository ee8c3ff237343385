package plim.solver.distribution;

import org.apache.commons.math3.special.Beta;
import plim.solver.SolverException;

/** Student's t. With infinite degrees of freedom it is the standard normal. */
public record StudentT(double df) implements Distribution {
    public StudentT {
        if (!(df > 0)) {
            throw new SolverException("Degrees of freedom must be positive.");
        }
    }

    /** Beyond this, rounding in the incomplete beta function exceeds the distance from the normal. */
    private boolean isNormal() {
        return df > 1e9;
    }

    @Override
    public double density(double x) {
        if (isNormal()) {
            return Normal.STANDARD.density(x);
        }
        return StrictMath.exp(-(df + 1) / 2 * StrictMath.log1p(x * x / df) - Beta.logBeta(df / 2, 0.5)) / Math.sqrt(df);
    }

    @Override
    public double lower(double x) {
        return upper(-x);
    }

    @Override
    public double upper(double x) {
        if (isNormal()) {
            return Normal.STANDARD.upper(x);
        }
        double tail = Tails.beta(df, x * x, df / 2, 0.5) / 2;
        return x > 0 ? tail : 1 - tail;
    }

    @Override
    public double quantile(double p) {
        return 0 - upperQuantile(p);
    }

    @Override
    public double upperQuantile(double p) {
        Tails.requireProbability(p);
        if (isNormal() || p == 0 || p == 0.5 || Double.isNaN(p)) {
            return Normal.STANDARD.upperQuantile(p);
        }
        return p > 0.5 ? -upperQuantile(1 - p) : Tails.positiveRoot(x -> 1 - upper(x) / p);
    }
}
