package plim.solver.distribution;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Gamma;
import plim.solver.SolverException;

/**
 * The chi-squared distribution. With noncentrality ncp, the sum of the squared means, it is the mixture of
 * chi-squared(df + 2 j) over j from Poisson(ncp / 2).
 */
public record ChiSquared(double df, double ncp) implements Distribution {
    private static final double MAX_NCP = 1e5;

    public ChiSquared {
        Tails.requireDegrees(df);
        if (!(ncp >= 0 && ncp <= MAX_NCP)) {
            throw new SolverException("The noncentrality must lie between 0 and 100000.");
        }
    }

    public ChiSquared(double df) {
        this(df, 0);
    }

    @Override
    public double density(double x) {
        if (x < 0 || Double.isInfinite(x)) {
            return 0;
        }
        return mixture(shape -> gammaDensity(shape, x / 2) / 2);
    }

    @Override
    public double lower(double x) {
        if (x <= 0 || Double.isInfinite(x)) {
            return x <= 0 ? 0 : 1;
        }
        return Math.min(1, mixture(shape -> Gamma.regularizedGammaP(shape, x / 2)));
    }

    @Override
    public double upper(double x) {
        if (x <= 0 || Double.isInfinite(x)) {
            return x <= 0 ? 1 : 0;
        }
        return Math.min(1, mixture(shape -> Gamma.regularizedGammaQ(shape, x / 2)));
    }

    @Override
    public double quantile(double p) {
        return Tails.invert(this, p, 1 - p);
    }

    @Override
    public double upperQuantile(double p) {
        return Tails.invert(this, 1 - p, p);
    }

    private static double gammaDensity(double shape, double x) {
        double power = shape == 1 ? 0 : (shape - 1) * StrictMath.log(x);
        return StrictMath.exp(power - x - Gamma.logGamma(shape));
    }

    /** Sums outward from the likeliest j. In a far tail the largest terms lie elsewhere, so it goes on while they grow. */
    private double mixture(DoubleUnaryOperator central) {
        if (ncp == 0) {
            return central.applyAsDouble(df / 2);
        }
        int mode = (int) (ncp / 2);
        double sum = 0;
        for (int direction : new int[] {1, -1}) {
            for (int j = direction > 0 ? mode : mode - 1; j >= 0; j += direction) {
                double weight = gammaDensity(j + 1.0, ncp / 2);
                double term = weight * central.applyAsDouble(df / 2 + j);
                sum += term;
                if (weight == 0 || term < 1e-17 * sum || Double.isNaN(sum)) {
                    break;
                }
            }
        }
        return sum;
    }
}
