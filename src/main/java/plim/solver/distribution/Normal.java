package plim.solver.distribution;

import org.apache.commons.math3.special.Erf;

/** The standard normal distribution. */
public enum Normal implements Distribution {
    STANDARD;

    @Override
    public double density(double x) {
        return StrictMath.exp(-x * x / 2) / Math.sqrt(2 * Math.PI);
    }

    @Override
    public double lower(double x) {
        return upper(-x);
    }

    @Override
    public double upper(double x) {
        return Erf.erfc(x / Math.sqrt(2)) / 2;
    }

    @Override
    public double quantile(double p) {
        return 0 - upperQuantile(p);
    }

    @Override
    public double upperQuantile(double p) {
        Tails.requireProbability(p);
        if (p >= 0.5) {
            return p == 0.5 ? 0 : -upperQuantile(1 - p);
        }
        if (p == 0) {
            return Double.POSITIVE_INFINITY;
        }
        // Hastings' approximation is within 0.003, and each of Halley's steps triples the digits.
        double t = Math.sqrt(-2 * StrictMath.log(p));
        double x = t - (2.30753 + 0.27061 * t) / (1 + t * (0.99229 + 0.04481 * t));
        for (int step = 0; step < 3; step++) {
            double newton = (upper(x) - p) / density(x);
            x += newton / (1 - x * newton / 2);
        }
        return x;
    }
}
