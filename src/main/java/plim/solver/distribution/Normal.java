package plim.solver.distribution;

import org.apache.commons.math3.special.Erf;
import plim.solver.SolverException;

/** The normal distribution. */
public record Normal(double mean, double sd) implements Distribution {
    public static final Normal STANDARD = new Normal(0, 1);

    public Normal {
        if (!(sd > 0)) {
            throw new SolverException("A standard deviation must be positive.");
        }
    }

    @Override
    public double density(double x) {
        double z = (x - mean) / sd;
        return StrictMath.exp(-z * z / 2) / Math.sqrt(2 * Math.PI) / sd;
    }

    @Override
    public double lower(double x) {
        return STANDARD.upper((mean - x) / sd);
    }

    @Override
    public double upper(double x) {
        return Erf.erfc((x - mean) / sd / Math.sqrt(2)) / 2;
    }

    @Override
    public double quantile(double p) {
        return mean - sd * above(p);
    }

    @Override
    public double upperQuantile(double p) {
        return mean + sd * above(p);
    }

    /** The z with P(Z > z) = p. */
    private static double above(double p) {
        Tails.requireProbability(p);
        if (p >= 0.5) {
            return p == 0.5 ? 0 : -above(1 - p);
        }
        if (p == 0) {
            return Double.POSITIVE_INFINITY;
        }
        // Hastings' approximation is within 0.003, and each of Halley's steps triples the digits.
        double t = Math.sqrt(-2 * StrictMath.log(p));
        double x = t - (2.30753 + 0.27061 * t) / (1 + t * (0.99229 + 0.04481 * t));
        for (int step = 0; step < 3; step++) {
            double newton = (STANDARD.upper(x) - p) / STANDARD.density(x);
            x += newton / (1 - x * newton / 2);
        }
        return x;
    }
}
