package plim.solver.algebra;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.ejml.simple.SimpleMatrix;

/** Arithmetic on long columns and on tall matrices held as {@code x[column][row]}. Sums run in a fixed order. */
public final class Vectors {
    private Vectors() {}

    public static double[] filled(int n, double value) {
        double[] x = new double[n];
        Arrays.fill(x, value);
        return x;
    }

    public static double sum(double[] x) {
        // Four running sums, here and in dot, because each addition must wait for the one before it.
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        int i = 0;
        for (; i < x.length - 3; i += 4) {
            a += x[i];
            b += x[i + 1];
            c += x[i + 2];
            d += x[i + 3];
        }
        for (; i < x.length; i++) {
            a += x[i];
        }
        return (a + b) + (c + d);
    }

    public static double dot(double[] x, double[] y) {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        int i = 0;
        for (; i < x.length - 3; i += 4) {
            a += x[i] * y[i];
            b += x[i + 1] * y[i + 1];
            c += x[i + 2] * y[i + 2];
            d += x[i + 3] * y[i + 3];
        }
        for (; i < x.length; i++) {
            a += x[i] * y[i];
        }
        return (a + b) + (c + d);
    }

    public static double norm(double[] x) {
        return Math.sqrt(dot(x, x));
    }

    /** Adds a x to the target, in place. */
    public static void addTo(double[] target, double a, double[] x) {
        for (int i = 0; i < target.length; i++) {
            target[i] += a * x[i];
        }
    }

    public static double[] minus(double[] x, double[] y) {
        double[] difference = x.clone();
        addTo(difference, -1, y);
        return difference;
    }

    /** The product element by element. */
    public static double[] product(double[] x, double[] y) {
        double[] product = new double[x.length];
        for (int i = 0; i < product.length; i++) {
            product[i] = x[i] * y[i];
        }
        return product;
    }

    public static double[] map(double[] x, DoubleUnaryOperator f) {
        double[] mapped = new double[x.length];
        for (int i = 0; i < mapped.length; i++) {
            mapped[i] = f.applyAsDouble(x[i]);
        }
        return mapped;
    }

    /** X b, for X of n rows and perhaps no columns. */
    public static double[] combine(int n, double[][] x, double[] b) {
        double[] sum = new double[n];
        for (int j = 0; j < x.length; j++) {
            if (b[j] != 0) {
                addTo(sum, b[j], x[j]);
            }
        }
        return sum;
    }

    /** X'y. */
    public static double[] dots(double[][] x, double[] y) {
        return dots(x, x.length, y);
    }

    private static double[] dots(double[][] x, int count, double[] y) {
        double[] dots = new double[count];
        for (int j = 0; j + 1 < count; j += 2) {
            if (x[j].length == x[j + 1].length) {
                twoDots(x[j], x[j + 1], y, dots, j);
            } else {
                dots[j] = dot(x[j], y);
                dots[j + 1] = dot(x[j + 1], y);
            }
        }
        if (count % 2 == 1) {
            dots[count - 1] = dot(x[count - 1], y);
        }
        return dots;
    }

    /** The bits of two calls of {@link #dot}, from one pass over y. */
    private static void twoDots(double[] u, double[] v, double[] y, double[] dots, int at) {
        double u0 = 0;
        double u1 = 0;
        double u2 = 0;
        double u3 = 0;
        double v0 = 0;
        double v1 = 0;
        double v2 = 0;
        double v3 = 0;
        int i = 0;
        for (; i < u.length - 3; i += 4) {
            u0 += u[i] * y[i];
            v0 += v[i] * y[i];
            u1 += u[i + 1] * y[i + 1];
            v1 += v[i + 1] * y[i + 1];
            u2 += u[i + 2] * y[i + 2];
            v2 += v[i + 2] * y[i + 2];
            u3 += u[i + 3] * y[i + 3];
            v3 += v[i + 3] * y[i + 3];
        }
        for (; i < u.length; i++) {
            u0 += u[i] * y[i];
            v0 += v[i] * y[i];
        }
        dots[at] = (u0 + u1) + (u2 + u3);
        dots[at + 1] = (v0 + v1) + (v2 + v3);
    }

    /** X A, for X of n x k and A of k x m. */
    public static double[][] times(double[][] x, SimpleMatrix a) {
        double[][] weights = a.transpose().toArray2();
        double[][] product = new double[weights.length][];
        for (int j = 0; j < product.length; j++) {
            product[j] = combine(x[0].length, x, weights[j]);
        }
        return product;
    }

    /** diag(w) X. */
    public static double[][] scaleRows(double[][] x, double[] w) {
        double[][] scaled = new double[x.length][];
        for (int j = 0; j < x.length; j++) {
            scaled[j] = product(x[j], w);
        }
        return scaled;
    }

    /** X'X. */
    public static SimpleMatrix gram(double[][] x) {
        SimpleMatrix gram = new SimpleMatrix(x.length, x.length);
        for (int i = 0; i < x.length; i++) {
            double[] row = dots(x, i + 1, x[i]);
            for (int j = 0; j <= i; j++) {
                gram.set(i, j, row[j]);
                gram.set(j, i, row[j]);
            }
        }
        return gram;
    }

    /** X'Y. */
    public static SimpleMatrix cross(double[][] x, double[][] y) {
        return new SimpleMatrix(Arrays.stream(x).map(column -> dots(y, column)).toArray(double[][]::new));
    }
}
