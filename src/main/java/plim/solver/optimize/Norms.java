package plim.solver.optimize;

import java.util.Arrays;
import plim.solver.algebra.Vectors;

/** Sizes of vectors, and moves along them, at the extreme magnitudes that a rough start brings. */
final class Norms {
    private Norms() {}

    /** The Euclidean length, even where its square would overflow or underflow. */
    static double norm(double[] a) {
        double square = Vectors.dot(a, a);
        if (square > 1e-280 && square < 1e280) {
            return Math.sqrt(square);
        }
        double largest = largest(a);
        if (!(largest > 0) || Double.isInfinite(largest)) {
            return largest;
        }
        return largest * norm(Arrays.stream(a).map(x -> x / largest).toArray());
    }

    static double largest(double[] a) {
        double largest = 0;
        for (double x : a) {
            largest = Math.max(largest, Math.abs(x));
        }
        return largest;
    }

    static boolean finite(double[] a) {
        return Double.isFinite(largest(a));
    }

    /** {@code a + factor b}. */
    static double[] plus(double[] a, double factor, double[] b) {
        double[] sum = new double[a.length];
        for (int i = 0; i < a.length; i++) {
            sum[i] = a[i] + factor * b[i];
        }
        return sum;
    }

    /** The array with one in place of each zero, so that it can serve as a scale. */
    static double[] orOne(double[] a) {
        return Arrays.stream(a).map(x -> x > 0 ? x : 1).toArray();
    }
}
