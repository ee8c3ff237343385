package plim.solver.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.simple.SimpleMatrix;
import plim.solver.Coefficients;
import plim.solver.Covariance;
import plim.solver.Design;
import plim.solver.Restriction;
import plim.solver.Scored;
import plim.solver.SolverException;
import plim.solver.Variable;
import plim.solver.algebra.Cholesky;
import plim.solver.algebra.Projection;
import plim.solver.algebra.Vectors;

/**
 * The solution of W'(y - X b) = 0 on transformed data. W is X itself in least squares, and the projection of X on the
 * instruments in 2SLS. The bread is T T'.
 */
final class Solution implements Scored {
    private static final double NEARLY_EXACT = 1e-16;
    private static final double ROUNDING_ERROR = 2e-14;

    private final Transformation transformation;
    private final Design x;
    private final Design w;
    private final SimpleMatrix breadRoot;
    private final double[] b;
    private final double[] residuals;
    private final int imposed;

    private Solution(
            Transformation transformation,
            Design x,
            Design w,
            SimpleMatrix breadRoot,
            double[] b,
            double[] residuals,
            int imposed) {
        this.transformation = transformation;
        this.x = x;
        this.w = w;
        this.breadRoot = breadRoot;
        this.b = b;
        this.residuals = residuals;
        this.imposed = imposed;
    }

    static Solution leastSquares(LinearModel model, Transformation transformation) {
        requireObservations(model.n(), model.regressors().k() + transformation.absorbed());
        Design x = transformation.apply(model.regressors());
        double[] y = transformation.apply(model.outcome().values());
        Projection projection = x.projection();
        double[] b = projection.coefficients(y);
        return new Solution(
                transformation, x, x, projection.inverseRoot(), b, withoutNoise(projection.residuals(y), y, x, b), 0);
    }

    static Solution twoStage(LinearModel model, Design instruments, Transformation transformation) {
        requireObservations(model.n(), Math.max(model.regressors().k(), instruments.k()) + transformation.absorbed());
        Design x = transformation.apply(model.regressors());
        double[] y = transformation.apply(model.outcome().values());
        Instrumented instrumented = Instrumented.of(x, transformation.apply(instruments));
        double[] b = instrumented.projection().coefficients(y);
        return new Solution(
                transformation,
                x,
                instrumented.fitted(),
                instrumented.projection().inverseRoot(),
                b,
                withoutNoise(Vectors.minus(y, x.times(b)), y, x, b),
                0);
    }

    /**
     * Zeros in place of residuals that are only the rounding error of y - X b, which would give t statistics near 1e15.
     * That error grows with the terms b_j x_j, which can be far larger than y.
     */
    private static double[] withoutNoise(double[] residuals, double[] y, Design x, double[] b) {
        double left = Vectors.dot(residuals, residuals);
        if (left > NEARLY_EXACT * Vectors.dot(y, y)) {
            return residuals;
        }
        double size = Vectors.norm(y);
        for (int j = 0; j < b.length; j++) {
            size += Math.abs(b[j]) * Vectors.norm(x.column(j));
        }
        return Vectors.norm(residuals) <= ROUNDING_ERROR * size ? new double[y.length] : residuals;
    }

    private static void requireObservations(int n, int parameters) {
        if (n <= parameters) {
            throw new SolverException("There are too few observations: " + n + ", where " + parameters
                    + " parameters need at least " + (parameters + 1) + ".");
        }
    }

    /** From 2SLS, the solution whose W is X less kappa times its first-stage residuals V. */
    Solution kClass(double kappa) {
        double[][] v = new double[x.k()][];
        Arrays.setAll(v, j -> Vectors.minus(x.column(j), w.column(j)));
        SimpleMatrix excess = Vectors.gram(Vectors.times(v, breadRoot)).scale(kappa - 1);
        Cholesky factor = Cholesky.of(SimpleMatrix.identity(x.k()).minus(excess));
        if (!factor.isPositiveDefinite()) {
            throw new SolverException("The instruments are too weak: the estimate is infinite.");
        }
        SimpleMatrix root = breadRoot.mult(factor.inverseRoot());
        List<Variable> shrunk = new ArrayList<>();
        for (int j = 0; j < x.k(); j++) {
            shrunk.add(x.variables().get(j).with(Vectors.minus(x.column(j), Vectors.map(v[j], e -> kappa * e))));
        }
        double[] shift =
                Vectors.dots(root.mult(root.transpose()).scale(kappa - 1).toArray2(), Vectors.dots(v, residuals));
        double[] errors = residuals.clone();
        Vectors.addTo(errors, 1, x.times(shift));
        return new Solution(transformation, x, Design.of(x.n(), shrunk), root, Vectors.minus(b, shift), errors, 0);
    }

    /** The solution under R beta = r: b - T A (A'A)^-1 (R b - r), with A = (R T)'. Its bread has rank k - q. */
    Solution restricted(List<Restriction> restrictions) {
        Projection onA = Restriction.factor(restrictions, breadRoot);
        SimpleMatrix basis = new SimpleMatrix(onA.basis()).transpose();
        SimpleMatrix gaps = new SimpleMatrix(
                restrictions.stream().mapToDouble(Restriction::value).toArray());
        double[] shift = breadRoot
                .mult(basis.mult(onA.inverseRoot().transpose().mult(gaps)))
                .getDDRM()
                .getData();
        double[] moved = Vectors.minus(b, shift);
        double[][] rows = breadRoot.toArray2();
        for (int j = 0; j < rows.length; j++) {
            // A coefficient that the restrictions fix has no variance, and one fixed at zero is zero, not rounding.
            double[] free = onA.residuals(rows[j]);
            boolean fixed = Vectors.norm(free) < 1e-12 * Vectors.norm(rows[j]);
            rows[j] = fixed ? new double[free.length] : free;
            moved[j] = fixed && Math.abs(moved[j]) < 1e-10 * Math.abs(b[j]) ? 0 : moved[j];
        }
        double[] wider = residuals.clone();
        Vectors.addTo(wider, 1, x.times(shift));
        return new Solution(transformation, x, w, new SimpleMatrix(rows), moved, wider, imposed + restrictions.size());
    }

    Coefficients coefficients(Covariance covariance) {
        if (covariance instanceof Covariance.Clustered clustered) {
            return Coefficients.ofRoot(x.names(), b, clustered.root(this), df());
        }
        return covariance instanceof Covariance.Classical
                ? Coefficients.ofRoot(x.names(), b, breadRoot.scale(Math.sqrt(dispersion())), df())
                : Coefficients.of(x.names(), b, covariance.of(this), df());
    }

    Transformation transformation() {
        return transformation;
    }

    Design regressors() {
        return x;
    }

    double[] estimates() {
        return b;
    }

    SimpleMatrix breadRoot() {
        return breadRoot;
    }

    /** The orthonormal columns W T. */
    double[][] basis() {
        return Vectors.times(w.columns(), breadRoot);
    }

    double[] residuals() {
        return residuals;
    }

    int imposed() {
        return imposed;
    }

    int df() {
        return x.n() - parameters();
    }

    double ssr() {
        return Vectors.dot(residuals, residuals);
    }

    @Override
    public double[][] scores() {
        return Vectors.scaleRows(w.columns(), residuals);
    }

    @Override
    public SimpleMatrix bread() {
        return breadRoot.mult(breadRoot.transpose());
    }

    @Override
    public double dispersion() {
        return ssr() / df();
    }

    @Override
    public int parameters() {
        return x.k() + transformation.absorbed() - imposed;
    }

    /** x_i' B w_i: the weight of y_i in its own fitted value. */
    @Override
    public double[] leverage() {
        double[][] left = Vectors.times(x.columns(), breadRoot);
        double[][] right = basis();
        double[] leverage = new double[x.n()];
        for (int j = 0; j < left.length; j++) {
            Vectors.addTo(leverage, 1, Vectors.product(left[j], right[j]));
        }
        return transformation.leverage(leverage);
    }
}
