package plim.solver.distribution;

/** A continuous distribution. Each tail is computed directly, so a small one keeps its relative accuracy. NaN gives NaN. */
public interface Distribution {
    double density(double x);

    /** P(X <= x). */
    double lower(double x);

    /** P(X > x). */
    double upper(double x);

    /** The x with P(X <= x) = p. */
    double quantile(double p);

    /** The x with P(X > x) = p. */
    double upperQuantile(double p);
}
