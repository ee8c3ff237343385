package plim.solver.distribution;

import plim.solver.SolverException;

/** The logistic distribution: P(X <= x) = 1 / (1 + exp(-(x - location) / scale)). */
public record Logistic(double location, double scale) implements Distribution {
    public static final Logistic STANDARD = new Logistic(0, 1);

    public Logistic {
        if (!(scale > 0)) {
            throw new SolverException("A scale must be positive.");
        }
    }

    @Override
    public double density(double x) {
        return lower(x) * upper(x) / scale;
    }

    @Override
    public double lower(double x) {
        return 1 / (1 + StrictMath.exp((location - x) / scale));
    }

    @Override
    public double upper(double x) {
        return 1 / (1 + StrictMath.exp((x - location) / scale));
    }

    @Override
    public double quantile(double p) {
        return location + scale * logOdds(p);
    }

    @Override
    public double upperQuantile(double p) {
        return location - scale * logOdds(p);
    }

    private static double logOdds(double p) {
        Tails.requireProbability(p);
        return StrictMath.log(p / (1 - p));
    }
}
