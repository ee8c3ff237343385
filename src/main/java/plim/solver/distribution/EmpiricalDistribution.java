package plim.solver.distribution;

import java.util.Arrays;

/** The distribution of a sample that has at least one value and no missing ones. */
public final class EmpiricalDistribution {
    private final double[] sorted;

    public EmpiricalDistribution(double[] sample) {
        sorted = sample.clone();
        Arrays.sort(sorted);
    }

    /** The share of values at or below x. */
    public double cdf(double x) {
        int low = 0;
        int high = sorted.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] <= x) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return (double) low / sorted.length;
    }

    /** Interpolates at position 1 + (n - 1) p of the sorted values, as R's type 7. */
    public double quantile(double p) {
        Tails.requireProbability(p);
        double position = (sorted.length - 1) * p;
        int below = (int) position;
        return position == below
                ? sorted[below]
                : sorted[below] + (position - below) * (sorted[below + 1] - sorted[below]);
    }
}
