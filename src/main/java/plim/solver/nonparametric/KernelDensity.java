package plim.solver.nonparametric;

import java.util.Arrays;
import plim.solver.Design;
import plim.solver.Estimate;
import plim.solver.Standardized;
import plim.solver.Variable;

/** f(a) = sum_i K((x_i - a) / h) / (n h), in d dimensions with a product kernel and h the product of the bandwidths. */
public final class KernelDensity {
    private final double[][] x;
    private final Window window;
    private final double volume;

    public KernelDensity(Design x, Window window) {
        window.requireDimension(x.k());
        this.x = x.columns();
        this.window = window;
        this.volume = Arrays.stream(window.bandwidths).reduce(x.n(), (product, h) -> product * h);
    }

    /** Silverman's rule of thumb, 1.06 sd n^(-1/5). */
    public static double silverman(Variable x) {
        return 1.06 * Standardized.of(x).sd() * StrictMath.pow(x.length(), -0.2);
    }

    /** The density at a point, with the standard error sqrt(f R(K)^d / (n h)), which is NaN if f is negative. */
    public Estimate at(double... point) {
        double sum = 0;
        for (int i = 0; i < x[0].length; i++) {
            sum += window.weight(x, i, point);
        }
        double density = sum / volume;
        return Estimate.normal(
                density, Math.sqrt(density * StrictMath.pow(window.kernel.roughness(), x.length) / volume));
    }

    /** The d partial derivatives of the estimate at a point. */
    public double[] gradient(double... point) {
        double[] gradient = new double[x.length];
        for (int j = 0; j < x.length; j++) {
            for (int i = 0; i < x[0].length; i++) {
                gradient[j] += window.slope(x, i, point, j) / volume;
            }
        }
        return gradient;
    }
}
