package plim.solver.distribution;

import org.apache.commons.math3.special.Beta;

/** The F distribution, with df1 degrees of freedom in the numerator and df2 in the denominator. */
public record FisherF(double df1, double df2) implements Distribution {
    public FisherF {
        Tails.requireDegrees(df1);
        Tails.requireDegrees(df2);
    }

    @Override
    public double density(double x) {
        if (x < 0 || Double.isInfinite(x)) {
            return 0;
        }
        double ratio = df1 * x / df2;
        double power = df1 == 2 ? 0 : (df1 / 2 - 1) * StrictMath.log(ratio);
        return df1
                / df2
                * StrictMath.exp(power - (df1 + df2) / 2 * StrictMath.log1p(ratio) - Beta.logBeta(df1 / 2, df2 / 2));
    }

    @Override
    public double lower(double x) {
        return x <= 0 ? 0 : Tails.beta(df1 * x, df2, df1 / 2, df2 / 2);
    }

    @Override
    public double upper(double x) {
        return x <= 0 ? 1 : Tails.beta(df2, df1 * x, df2 / 2, df1 / 2);
    }

    @Override
    public double quantile(double p) {
        return Tails.invert(this, p, 1 - p);
    }

    @Override
    public double upperQuantile(double p) {
        return Tails.invert(this, 1 - p, p);
    }
}
