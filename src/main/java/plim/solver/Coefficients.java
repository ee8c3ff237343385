package plim.solver;

import java.util.List;
import org.ejml.simple.SimpleMatrix;
import org.jspecify.annotations.Nullable;
import plim.solver.algebra.Cholesky;
import plim.solver.algebra.Vectors;

/** The k named estimates of a model, with their k x k covariance. */
public final class Coefficients {
    /** The degrees of freedom that make inference normal. */
    public static final double NORMAL = Double.POSITIVE_INFINITY;

    private final List<String> names;
    private final double[] values;
    private final SimpleMatrix vcov;
    private final @Nullable SimpleMatrix root;
    private final double df;

    private Coefficients(
            List<String> names, double[] values, SimpleMatrix vcov, @Nullable SimpleMatrix root, double df) {
        this.names = List.copyOf(names);
        this.values = values.clone();
        this.vcov = vcov.copy();
        this.root = root;
        this.df = df;
    }

    /** Estimates whose p-values and intervals use t(df), or the normal if df is {@link #NORMAL}. */
    public static Coefficients of(List<String> names, double[] values, SimpleMatrix vcov, double df) {
        return new Coefficients(names, values, vcov, null, df);
    }

    /** Estimates with covariance L L'. Knowing L keeps joint tests accurate when regressors are nearly collinear. */
    public static Coefficients ofRoot(List<String> names, double[] values, SimpleMatrix root, double df) {
        return new Coefficients(names, values, root.mult(root.transpose()), root.copy(), df);
    }

    public List<String> names() {
        return names;
    }

    public int k() {
        return values.length;
    }

    public double[] values() {
        return values.clone();
    }

    public SimpleMatrix vcov() {
        return vcov.copy();
    }

    /** A matrix L of k rows with L L' equal to the covariance. */
    public SimpleMatrix root() {
        return root != null ? root.copy() : Cholesky.of(vcov).lower();
    }

    public double df() {
        return df;
    }

    public int indexOf(String name) {
        int index = names.indexOf(name);
        if (index < 0) {
            throw new SolverException(
                    "The model has no coefficient " + name + ". It has " + String.join(", ", names) + ".");
        }
        return index;
    }

    public Estimate get(int index) {
        return new Estimate(values[index], Math.sqrt(Math.max(0, vcov.get(index, index))), df);
    }

    public Estimate get(String name) {
        return get(indexOf(name));
    }

    /** The combination w'b, with variance w'V w. */
    public Estimate combination(double[] weights) {
        SimpleMatrix w = new SimpleMatrix(weights).transpose();
        double se = root != null
                ? w.mult(root).normF()
                : Math.sqrt(Math.max(0, w.mult(vcov).dot(w)));
        return new Estimate(Vectors.dot(weights, values), se, df);
    }
}
