package plim.solver.gmm;

import java.util.Arrays;
import org.ejml.simple.SimpleMatrix;
import plim.solver.Coefficients;
import plim.solver.Effort;
import plim.solver.SolverException;
import plim.solver.algebra.Cholesky;
import plim.solver.algebra.Projection;
import plim.solver.algebra.Vectors;
import plim.solver.autodiff.Order;
import plim.solver.optimize.Minimizer;
import plim.solver.optimize.Parameters;

/**
 * Minimises n g'W g, where g is the mean of the moments. The conventions are those of the R package gmm: after an
 * efficient weight the covariance is (G'S^-1 G)^-1 / n, with S at the final estimate. Nothing is n x n.
 */
public final class Gmm {
    /** How the weight is chosen. */
    public enum Method {
        /** The first weight alone, with the sandwich covariance. */
        ONE_STEP,
        /** Then S^-1 at the first estimate. */
        TWO_STEP,
        /** The second step, repeated to a fixed point. */
        ITERATED,
        /** S moves with the parameters inside the objective. */
        CUE
    }

    private static final int ITERATIONS = 1000;

    private final MomentConditions moments;
    private final MomentVariance variance;
    private final Effort effort;

    public Gmm(MomentConditions moments, MomentVariance variance, Effort effort) {
        this.moments = moments;
        this.variance = variance;
        this.effort = effort;
    }

    /** The first weight is (Z'Z / n)^-1, which for moments without instruments is I. */
    public GmmFit fit(Method method) {
        return estimate(method, SimpleMatrix.identity(moments.size()));
    }

    /** The first weight is this positive semidefinite l x l matrix. */
    public GmmFit fit(Method method, SimpleMatrix weight) {
        int l = moments.size();
        if (weight.getNumRows() != l || weight.getNumCols() != l) {
            throw new SolverException("The weight matrix is " + weight.getNumRows() + " by " + weight.getNumCols()
                    + ", but there are " + l + " moments.");
        }
        SimpleMatrix symmetric = weight.plus(weight.transpose()).scale(0.5);
        SimpleMatrix lower = Cholesky.of(symmetric).lower();
        SimpleMatrix missed = symmetric.minus(lower.mult(lower.transpose()));
        for (int i = 0; i < l; i++) {
            for (int j = 0; j < l; j++) {
                if (!(Math.abs(missed.get(i, j)) <= 1e-6 * Math.sqrt(weight.get(i, i) * weight.get(j, j)))) {
                    throw new SolverException("The weight matrix is not positive semidefinite.");
                }
            }
        }
        return estimate(method, lower.transpose().mult(moments.toWritten()));
    }

    private GmmFit estimate(Method method, SimpleMatrix firstRoot) {
        Criterion criterion = new Criterion(moments, firstRoot);
        boolean exact = moments.size() == moments.start().size();
        Criterion first = exact ? balanced() : criterion;
        Parameters estimate = first.minimum(moments.start(), effort);
        if (method == Method.ONE_STEP) {
            return new GmmFit(criterion, estimate, sandwich(first, estimate), method);
        }
        criterion = efficient(estimate);
        estimate = criterion.minimum(estimate, effort);
        if (method == Method.ITERATED && !exact) {
            estimate = fixedPoint(estimate);
        } else if (method == Method.CUE && !exact) {
            estimate = Minimizer.ofSum(new ContinuousUpdating(moments, variance, effort), effort)
                    .from(estimate);
        }
        Criterion last = efficient(estimate);
        Coefficients coefficients = Coefficients.ofRoot(
                estimate.names(), estimate.values(), last.onJacobian(estimate).inverseRoot(), Coefficients.NORMAL);
        return new GmmFit(method == Method.TWO_STEP ? criterion : last, estimate, coefficients, method);
    }

    /** With as many moments as parameters every weight gives one estimate, and moments of like size find it best. */
    private Criterion balanced() {
        double[] scales = Arrays.stream(moments.rows(moments.start().values()))
                .mapToDouble(g -> Math.sqrt(g.length) / Vectors.norm(g))
                .map(scale -> scale > 0 && Double.isFinite(scale) ? scale : 1)
                .toArray();
        return new Criterion(moments, SimpleMatrix.diag(scales));
    }

    private Criterion efficient(Parameters point) {
        effort.spend((long) moments.n() * moments.size() * moments.size());
        double[][] roots = variance.root(moments.rows(point.values()));
        Projection onRoots = Projection.onto(roots[0].length, roots);
        if (!onRoots.dependent().isEmpty()) {
            throw new SolverException(
                    "The moments' variance is singular, so there is no efficient weight: "
                            + moments.describe(onRoots.dependent().get(0))
                            + " is zero or collinear with the earlier ones. It may repeat another, the fit may be exact, or there may be too few clusters.");
        }
        return new Criterion(moments, onRoots.inverseRoot().transpose());
    }

    private Parameters fixedPoint(Parameters start) {
        Parameters estimate = start;
        double lastChange = Double.POSITIVE_INFINITY;
        for (int i = 0; i < ITERATIONS; i++) {
            Criterion criterion = efficient(estimate);
            double[] before = criterion.at(estimate.values(), Order.VALUE).values();
            estimate = criterion.minimum(estimate, effort);
            // The change is in standard errors. Once it is tiny and no longer shrinks, it is rounding.
            double change = Vectors.norm(Vectors.minus(
                    before, criterion.at(estimate.values(), Order.VALUE).values()));
            if (change < 1e-11 || (change < 1e-7 && change >= lastChange)) {
                return estimate;
            }
            lastChange = change;
        }
        throw new SolverException("Iterated GMM did not converge: " + String.join(", ", start.names())
                + " still moved after " + ITERATIONS + " rounds. The model may be misspecified or weakly identified.");
    }

    /** (G'W G)^-1 G'W S W G (G'W G)^-1 / n. */
    private Coefficients sandwich(Criterion criterion, Parameters estimate) {
        Projection onJacobian = criterion.onJacobian(estimate);
        SimpleMatrix response = onJacobian
                .inverseRoot()
                .mult(new SimpleMatrix(onJacobian.basis()))
                .mult(criterion.root());
        double[][] influence = Vectors.times(variance.root(moments.rows(estimate.values())), response.transpose());
        return Coefficients.of(estimate.names(), estimate.values(), Vectors.gram(influence), Coefficients.NORMAL);
    }
}
