package plim.solver.nonparametric;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.stream.Collectors;
import plim.solver.SolverException;

/** A product kernel with a bandwidth h for each of d variables. */
public final class Window {
    final Kernel kernel;
    final double[] bandwidths;

    private Window(Kernel kernel, double[] bandwidths) {
        this.kernel = kernel;
        this.bandwidths = bandwidths.clone();
    }

    public static Window of(Kernel kernel, double... bandwidths) {
        for (double h : bandwidths) {
            if (!(h > 0) || Double.isInfinite(h)) {
                throw new SolverException("The bandwidth h must be a positive number.");
            }
        }
        return new Window(kernel, bandwidths);
    }

    public double bandwidth(int variable) {
        return bandwidths[variable];
    }

    /** The product over the variables of K((x - at) / h), for one row of the d columns {@code x}. */
    double weight(double[][] x, int row, double[] at) {
        double weight = 1;
        for (int j = 0; j < x.length; j++) {
            weight *= kernel.weight((x[j][row] - at[j]) / bandwidths[j]);
        }
        return weight;
    }

    /** The derivative of {@link #weight} with respect to coordinate {@code variable} of the point. */
    double slope(double[][] x, int row, double[] at, int variable) {
        double slope = -1 / bandwidths[variable];
        for (int j = 0; j < x.length; j++) {
            double u = (x[j][row] - at[j]) / bandwidths[j];
            slope *= j == variable ? kernel.slope(u) : kernel.weight(u);
        }
        return slope;
    }

    /** A point's coordinates, for a message. */
    static String describe(double[] point) {
        return Arrays.stream(point)
                .mapToObj(x -> Math.abs(x) < 1e30
                        ? new BigDecimal(x)
                                .round(MathContext.DECIMAL32)
                                .stripTrailingZeros()
                                .toPlainString()
                        : "a point that far out")
                .collect(Collectors.joining(", "));
    }

    void requireDimension(int d) {
        if (bandwidths.length != d) {
            throw new SolverException("There are " + d + " variables but " + bandwidths.length + " bandwidths.");
        }
    }
}
