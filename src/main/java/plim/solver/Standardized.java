package plim.solver;

/** The mean and the standard deviation (divisor n - 1) that take a variable's units away. */
public record Standardized(double mean, double sd) {
    /** Refuses a variable that is constant. It must have no missing values. */
    public static Standardized of(Variable variable) {
        double[] x = variable.values();
        Requirements.varying(variable);
        return new Standardized(Moments.mean(x), Math.sqrt(Moments.covariance(x, x)));
    }

    public double apply(double value) {
        return (value - mean) / sd;
    }

    public double restore(double standard) {
        return mean + sd * standard;
    }
}
