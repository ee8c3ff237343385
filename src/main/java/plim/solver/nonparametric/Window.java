package plim.solver.nonparametric;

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

    /** The product over the variables of K((x - at) / h), for one row of the d columns {@code x}. */
    double weight(double[][] x, int row, double[] at) {
        double weight = 1;
        for (int j = 0; j < x.length; j++) {
            weight *= kernel.weight((x[j][row] - at[j]) / bandwidths[j]);
        }
        return weight;
    }

    void requireDimension(int d) {
        if (bandwidths.length != d) {
            throw new SolverException("There are " + d + " variables but " + bandwidths.length + " bandwidths.");
        }
    }
}
