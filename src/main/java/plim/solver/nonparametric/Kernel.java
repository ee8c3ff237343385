package plim.solver.nonparametric;

/** A weight function K(u) that integrates to one. The compact ones live on |u| &le; 1. */
public enum Kernel {
    GAUSSIAN(1 / (2 * Math.sqrt(Math.PI))),
    EPANECHNIKOV(3.0 / 5),
    UNIFORM(1.0 / 2),
    TRIANGULAR(2.0 / 3),
    /** Of fourth order: (3 - u^2) / 2 times the Gaussian, and so negative in its tails. */
    GAUSSIAN4(27 / (32 * Math.sqrt(Math.PI)));

    private final double roughness;

    Kernel(double roughness) {
        this.roughness = roughness;
    }

    /** K(u). */
    public double weight(double u) {
        double size = Math.abs(u);
        return switch (this) {
            case GAUSSIAN -> normal(u);
            case EPANECHNIKOV -> size <= 1 ? 0.75 * (1 - u * u) : 0;
            case UNIFORM -> size <= 1 ? 0.5 : 0;
            case TRIANGULAR -> size <= 1 ? 1 - size : 0;
            case GAUSSIAN4 -> (3 - u * u) / 2 * normal(u);
        };
    }

    /** K'(u), taken as zero at a kink or a jump. */
    double slope(double u) {
        return switch (this) {
            case GAUSSIAN -> -u * normal(u);
            case EPANECHNIKOV -> Math.abs(u) < 1 ? -1.5 * u : 0;
            case UNIFORM -> 0;
            case TRIANGULAR -> Math.abs(u) < 1 ? -Math.signum(u) : 0;
            case GAUSSIAN4 -> u * (u * u - 5) / 2 * normal(u);
        };
    }

    /** R(K), the integral of K^2. */
    double roughness() {
        return roughness;
    }

    private static double normal(double u) {
        return StrictMath.exp(-u * u / 2) / Math.sqrt(2 * Math.PI);
    }
}
