package plim.solver;

import plim.solver.distribution.StudentT;

/** One estimated quantity. Inference uses t(df), which is the normal when df is infinite. */
public record Estimate(double value, double se, double df) {
    /** A confidence interval. */
    public record Interval(double lower, double upper) {}

    public static Estimate normal(double value, double se) {
        return new Estimate(value, se, Coefficients.NORMAL);
    }

    /** The statistic for the hypothesis that the quantity is zero; NaN if the quantity was fixed, not estimated. */
    public double t() {
        return se == 0 ? Double.NaN : value / se;
    }

    /** The two-sided p-value of {@link #t}. */
    public double p() {
        return 2 * new StudentT(df).upper(Math.abs(t()));
    }

    public Interval interval(double level) {
        if (!(level > 0 && level < 1)) {
            throw new SolverException("A confidence level lies between 0 and 1, such as 0.95.");
        }
        double margin = se * new StudentT(df).upperQuantile((1 - level) / 2);
        return new Interval(value - margin, value + margin);
    }
}
