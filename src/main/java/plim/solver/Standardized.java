package plim.solver;

import plim.solver.algebra.Vectors;

/** The mean and the standard deviation (divisor n - 1) that take a variable's units away. */
public record Standardized(double mean, double sd) {
    /** Refuses a variable that is constant. It must have no missing values. */
    public static Standardized of(Variable variable) {
        double[] x = variable.values();
        Requirements.varying(variable);
        double mean = Vectors.sum(x) / x.length;
        return new Standardized(mean, Vectors.norm(Vectors.map(x, value -> value - mean)) / Math.sqrt(x.length - 1.0));
    }

    public double apply(double value) {
        return (value - mean) / sd;
    }

    public double restore(double standard) {
        return mean + sd * standard;
    }
}
