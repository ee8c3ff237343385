package plim.solver.distribution;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.Beta;
import plim.solver.SolverException;

/** What the distributions share: checks of their arguments, the incomplete beta function, and inversion of a tail. */
final class Tails {
    private Tails() {}

    static void requireProbability(double p) {
        if (p < 0 || p > 1) {
            throw new SolverException("A probability must lie between 0 and 1.");
        }
    }

    static void requireDegrees(double df) {
        if (!(df > 0 && df <= 1e10)) {
            throw new SolverException("Degrees of freedom must be positive, and at most 1e10.");
        }
    }

    /** P(B <= u / (u + v)) for B from Beta(a, b). Taking u and v apart keeps both the ratio and its complement exact. */
    static double beta(double u, double v, double a, double b) {
        double x = 1 / (1 + v / u);
        return x <= (a + 1) / (a + b + 2)
                ? Beta.regularizedBeta(x, a, b, 1e-15)
                : 1 - Beta.regularizedBeta(1 / (1 + u / v), b, a, 1e-15);
    }

    /** The x >= 0 that has probability {@code below} under it and {@code above} over it. The smaller of the two is used. */
    static double invert(Distribution distribution, double below, double above) {
        requireProbability(below);
        requireProbability(above);
        if (Double.isNaN(below)) {
            return Double.NaN;
        }
        if (below == 0 || above == 0) {
            return below == 0 ? 0 : Double.POSITIVE_INFINITY;
        }
        return below < above
                ? positiveRoot(x -> distribution.lower(x) / below - 1)
                : positiveRoot(x -> 1 - distribution.upper(x) / above);
    }

    /** The root of a function that increases on the positive numbers. */
    static double positiveRoot(DoubleUnaryOperator f) {
        double high = 1;
        while (f.applyAsDouble(high) < 0 && Double.isFinite(high)) {
            high *= 2;
        }
        while (f.applyAsDouble(high / 2) >= 0 && high > 0) {
            high /= 2;
        }
        if (high < Double.MIN_NORMAL || Double.isInfinite(high)) {
            return high;
        }
        double scale = high;
        return scale
                * new BrentSolver(1e-16, 1e-16, 0)
                        .solve(1000, u -> Math.max(-1, Math.min(1, f.applyAsDouble(scale * u))), 0.5, 1);
    }
}
