package plim.solver.autodiff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * A column of numbers with the derivatives of each with respect to k parameters. A jet of one row
 * stands for the same number in every row. Jets are immutable and share their arrays: do not write
 * to one that you gave or got.
 */
public final class Jet {
    private static final double[][] NONE = {};
    private static final double[] ONE = {1};

    private final double[] value;

    /** By parameter. Empty for a constant. */
    private final double[][] first;

    /** The lower triangle, row by row. Empty unless second derivatives were asked for. */
    private final double[][] second;

    private Jet(double[] value, double[][] first, double[][] second) {
        this.value = value;
        this.first = first;
        this.second = second;
    }

    /** Numbers that do not depend on the parameters. */
    public static Jet constant(double... values) {
        return new Jet(values, NONE, NONE);
    }

    static List<Jet> parameters(double[] theta, Order order) {
        int k = order == Order.VALUE ? 0 : theta.length;
        double[][] second = zeros(order == Order.SECOND ? index(k, 0) : 0);
        List<Jet> parameters = new ArrayList<>();
        for (int j = 0; j < theta.length; j++) {
            double[][] first = zeros(k);
            if (k > 0) {
                first[j] = ONE;
            }
            parameters.add(new Jet(new double[] {theta[j]}, first, second));
        }
        return parameters;
    }

    /** The rows of all the parts, one part after another. */
    public static Jet stack(List<Jet> parts) {
        double[][] first =
                zeros(parts.stream().mapToInt(p -> p.first.length).max().orElse(0));
        double[][] second =
                zeros(parts.stream().mapToInt(p -> p.second.length).max().orElse(0));
        Arrays.setAll(first, j -> Rows.join(parts, p -> entry(p.first, j)));
        Arrays.setAll(second, j -> Rows.join(parts, p -> entry(p.second, j)));
        return new Jet(Rows.join(parts, p -> p.value), first, second);
    }

    public int rows() {
        return value.length;
    }

    /** How many numbers it holds, derivatives included. */
    public double cells() {
        double cells = value.length;
        for (double[] column : first) {
            cells += column.length + 1;
        }
        for (double[] column : second) {
            cells += column.length + 1;
        }
        return cells;
    }

    public double[] values() {
        return value;
    }

    /** The value in the first row. */
    public double value() {
        return value[0];
    }

    /** For each row, the derivative with respect to parameter j. */
    public double[] derivative(int j) {
        return Rows.widen(entry(first, j), rows());
    }

    /** For each row, the second derivative with respect to parameters i and j. */
    public double[] derivative(int i, int j) {
        return Rows.widen(entry(second, i >= j ? index(i, j) : index(j, i)), rows());
    }

    /** The Jacobian as k columns, one for each parameter. */
    public double[][] jacobian(int k) {
        double[][] columns = new double[k][];
        Arrays.setAll(columns, this::derivative);
        return columns;
    }

    public Jet plus(Jet other) {
        return combine(other, Rows.zip(value, other.value, (a, b) -> a + b), ONE, ONE);
    }

    public Jet minus(Jet other) {
        return combine(other, Rows.zip(value, other.value, (a, b) -> a - b), ONE, new double[] {-1});
    }

    public Jet times(Jet other) {
        Jet product = combine(other, Rows.zip(value, other.value, (a, b) -> a * b), other.value, value);
        product.bend(() -> ONE, this, other);
        product.bend(() -> ONE, other, this);
        return product;
    }

    public Jet times(double factor) {
        return times(constant(factor));
    }

    public Jet over(Jet other) {
        double[] ratio = Rows.zip(value, other.value, (a, b) -> a / b);
        if (first.length == 0 && other.first.length == 0) {
            return constant(ratio);
        }
        double[] byTop = Rows.map(other.value, b -> 1 / b);
        double[] byBottom = Rows.zip(ratio, other.value, (r, b) -> -r / b);
        Jet quotient = combine(other, ratio, byTop, byBottom);
        quotient.bend(() -> Rows.map(byTop, t -> -t * t), this, other);
        quotient.bend(() -> Rows.map(byTop, t -> -t * t), other, this);
        quotient.bend(() -> Rows.zip(byBottom, byTop, (b, t) -> -2 * b * t), other, other);
        return quotient;
    }

    /** A power. Where the base is zero and the exponent positive, the exponent has no effect. */
    public Jet pow(Jet exponent) {
        double[] p = exponent.value;
        double[] power = Rows.zip(value, p, Jet::power);
        double[] byBase = first.length == 0 ? Rows.ZERO : Rows.zip(value, p, Jet::powerSlope);
        double[] log = exponent.first.length == 0 ? Rows.ZERO : Rows.map(value, StrictMath::log);
        double[] byExponent = Rows.zip(power, log, Rows::product);
        Jet result = combine(exponent, power, byBase, byExponent);
        result.bend(() -> Rows.zip(value, p, (a, b) -> Rows.product(b, powerSlope(a, b - 1))), this, this);
        result.bend(() -> Rows.zip(value, p, Jet::powerCross), this, exponent);
        result.bend(() -> Rows.zip(value, p, Jet::powerCross), exponent, this);
        result.bend(() -> Rows.zip(byExponent, log, Rows::product), exponent, exponent);
        return result;
    }

    private static double power(double base, double exponent) {
        return exponent == 2 ? base * base : StrictMath.pow(base, exponent);
    }

    private static double powerSlope(double base, double exponent) {
        return Rows.product(exponent, power(base, exponent - 1));
    }

    private static double powerCross(double base, double exponent) {
        return Rows.product(StrictMath.pow(base, exponent - 1), 1 + exponent * StrictMath.log(base));
    }

    /** The function, applied to each row. */
    public Jet map(Elementary function) {
        double[] result = Rows.map(value, function::value);
        if (first.length == 0) {
            return constant(result);
        }
        Jet image = combine(constant(0), result, Rows.zip(value, result, function::slope), Rows.ZERO);
        image.bend(() -> Rows.zip(value, result, function::curvature), this, this);
        return image;
    }

    /** A function that is flat wherever it is continuous, such as a sign, applied to each row. */
    public Jet step(DoubleUnaryOperator function) {
        return constant(Rows.map(value, function));
    }

    /** The same for a function of two jets, such as a comparison. */
    public Jet step(Jet other, DoubleBinaryOperator function) {
        return constant(Rows.zip(value, other.value, function));
    }

    /** This jet in the rows where {@code condition} is not zero, and {@code other} in the rest. */
    public Jet where(double[] condition, Jet other) {
        double[] here = Rows.map(condition, c -> Double.isNaN(c) ? c : c != 0 ? 1 : 0);
        double[] there = Rows.map(here, c -> 1 - c);
        double[] chosen = Rows.add(Rows.add(Rows.ZERO, here, value, ONE), there, other.value, ONE);
        return combine(other, chosen, here, there);
    }

    /** The image under a linear map of the rows, such as a sum, a lag or a selection. */
    public Jet transform(UnaryOperator<double[]> linearMap) {
        UnaryOperator<double[]> image =
                column -> column.length == 0 ? column : linearMap.apply(Rows.widen(column, rows()));
        double[][] newFirst = Arrays.stream(first).map(image).toArray(double[][]::new);
        double[][] newSecond = Arrays.stream(second).map(image).toArray(double[][]::new);
        return new Jet(image.apply(value), newFirst, newSecond);
    }

    /** The same numbers as n rows, if this jet is a single number. */
    public Jet widen(int n) {
        return new Jet(Rows.widen(value, n), first, second);
    }

    public Jet sum() {
        return transform(column -> new double[] {Rows.sum(column)});
    }

    public Jet mean() {
        return transform(column -> new double[] {Rows.sum(column) / column.length});
    }

    /** The chain rule for a function of this and other with the given partials, less its curvature. */
    private Jet combine(Jet other, double[] result, double[] byThis, double[] byOther) {
        return new Jet(result, mix(byThis, first, byOther, other.first), mix(byThis, second, byOther, other.second));
    }

    private static double[][] mix(double[] a, double[][] u, double[] b, double[][] v) {
        double[][] sum = new double[Math.max(u.length, v.length)][];
        Arrays.setAll(sum, j -> Rows.add(Rows.add(Rows.ZERO, a, entry(u, j), ONE), b, entry(v, j), ONE));
        return sum;
    }

    /** Adds {@code partial * u' v'} to the second derivatives of a jet that is still being built. */
    private void bend(Supplier<double[]> partial, Jet u, Jet v) {
        if (second.length == 0 || u.first.length == 0 || v.first.length == 0) {
            return;
        }
        double[] factor = partial.get();
        for (int i = 0; i < first.length; i++) {
            for (int j = 0; j <= i; j++) {
                second[index(i, j)] = Rows.add(second[index(i, j)], factor, u.first[i], v.first[j]);
            }
        }
    }

    private static int index(int i, int j) {
        return i * (i + 1) / 2 + j;
    }

    private static double[] entry(double[][] derivatives, int index) {
        return derivatives.length == 0 ? Rows.ZERO : derivatives[index];
    }

    private static double[][] zeros(int count) {
        double[][] zeros = new double[count][];
        Arrays.fill(zeros, Rows.ZERO);
        return zeros;
    }
}
