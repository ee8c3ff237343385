package plim.solver.autodiff;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;

/**
 * Arithmetic on columns in which one entry stands for all rows, and no entry for zeros. Most
 * derivatives are one or the other, and so cost next to nothing.
 */
final class Rows {
    static final double[] ZERO = {};

    private Rows() {}

    static double[] map(double[] a, DoubleUnaryOperator f) {
        double[] result = new double[a.length];
        for (int i = 0; i < a.length; i++) {
            result[i] = f.applyAsDouble(a[i]);
        }
        return result;
    }

    static double[] zip(double[] a, double[] b, DoubleBinaryOperator f) {
        if (b.length == 0) {
            return zip(a, new double[1], f);
        }
        double[] result = new double[Math.max(a.length, b.length)];
        int inA = mask(a, result.length);
        int inB = mask(b, result.length);
        for (int i = 0; i < result.length; i++) {
            result[i] = f.applyAsDouble(a[i & inA], b[i & inB]);
        }
        return result;
    }

    /** {@code sum + a b c}, where a zero factor beats an infinite or undefined one. */
    static double[] add(double[] sum, double[] a, double[] b, double[] c) {
        if (a.length == 0 || b.length == 0 || c.length == 0) {
            return sum;
        }
        if (sum.length == 0 && isOne(a) && isOne(c)) {
            return b;
        }
        int n = Math.max(Math.max(sum.length, a.length), Math.max(b.length, c.length));
        double[] result = sum.length == n ? sum.clone() : widen(sum, n);
        int inA = mask(a, n);
        int inB = mask(b, n);
        int inC = mask(c, n);
        for (int i = 0; i < n; i++) {
            result[i] += product(product(a[i & inA], b[i & inB]), c[i & inC]);
        }
        return result;
    }

    /** Zero if either is: the slope of sqrt(b x) in b is zero at x = 0, not infinity times zero. */
    static double product(double a, double b) {
        return a == 0 || b == 0 ? 0 : a * b;
    }

    static double[] widen(double[] a, int n) {
        if (mask(a, n) != 0 || a.length == n) {
            return a;
        }
        double[] wide = new double[n];
        Arrays.fill(wide, a.length == 0 ? 0 : a[0]);
        return wide;
    }

    /** A compensated sum, so that an objective's rounding noise does not grow with the rows. */
    static double sum(double[] a) {
        double sum = 0;
        double lost = 0;
        for (double term : a) {
            double next = sum + term;
            lost += Math.abs(sum) >= Math.abs(term) ? (sum - next) + term : (term - next) + sum;
            sum = next;
        }
        return Double.isFinite(sum) ? sum + lost : sum;
    }

    static double[] join(List<Jet> parts, Function<Jet, double[]> column) {
        double[] joined = new double[parts.stream().mapToInt(Jet::rows).sum()];
        int at = 0;
        for (Jet part : parts) {
            System.arraycopy(widen(column.apply(part), part.rows()), 0, joined, at, part.rows());
            at += part.rows();
        }
        return joined;
    }

    private static boolean isOne(double[] a) {
        return a.length == 1 && a[0] == 1;
    }

    /** What to AND a row's index with to find its entry. */
    private static int mask(double[] a, int n) {
        if (a.length > 1 && a.length != n) {
            throw new IllegalArgumentException("Columns of " + a.length + " and " + n + " rows do not fit together.");
        }
        return a.length > 1 ? -1 : 0;
    }
}
