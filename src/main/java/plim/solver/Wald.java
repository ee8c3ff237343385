package plim.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import plim.solver.algebra.Cholesky;
import plim.solver.algebra.Vectors;
import plim.solver.autodiff.Differentiable;
import plim.solver.autodiff.Jet;
import plim.solver.autodiff.Order;

/** Tests of q restrictions r(beta) = 0 on any fit, from the fit's own covariance V. */
public final class Wald {
    private Wald() {}

    /** W = r' (R V R')^-1 r, which is chi-squared(q), with r and its q x k Jacobian R taken at the estimate. */
    public static TestResult test(Coefficients coefficients, List<Restriction> restrictions) {
        return TestResult.chiSquared("Wald test", statistic(coefficients, restrictions), restrictions.size());
    }

    /** W / q against F(q, df). With the classical covariance this is the F test from two sums of squares. */
    public static TestResult f(String name, Coefficients coefficients, List<Restriction> restrictions) {
        if (Double.isInfinite(coefficients.df())) {
            throw new SolverException(
                    "An F test needs residual degrees of freedom, which this model lacks. Use a Wald test.");
        }
        int q = restrictions.size();
        return TestResult.f(name, statistic(coefficients, restrictions) / q, q, (int) coefficients.df());
    }

    /** The delta method: g(b), with the variance G V G' for its gradient G. Inference is normal. */
    public static Estimate delta(Coefficients coefficients, Differentiable function) {
        Restriction linearised = Restriction.of(function, coefficients.values());
        return Estimate.normal(
                linearised.value(),
                coefficients.combination(linearised.gradient()).se());
    }

    /** The delta method for a function that gives one number for each name. */
    public static Coefficients delta(Coefficients coefficients, List<String> names, Differentiable function) {
        if (names.isEmpty()) {
            throw new SolverException("The model has only an intercept, so it has no effects to report.");
        }
        Jet jet = function.at(coefficients.values(), Order.FIRST);
        SimpleMatrix gradients = new SimpleMatrix(jet.jacobian(coefficients.k()));
        return Coefficients.of(
                names,
                jet.values(),
                gradients.transpose().mult(coefficients.vcov()).mult(gradients),
                Coefficients.NORMAL);
    }

    /** The F test that the coefficients from index {@code first} on are all zero. */
    public static TestResult trailingZero(String name, Coefficients coefficients, int first) {
        List<Restriction> zeros = new ArrayList<>();
        for (int j = first; j < coefficients.k(); j++) {
            zeros.add(Restriction.zero(coefficients, j));
        }
        return f(name, coefficients, zeros);
    }

    private static double statistic(Coefficients coefficients, List<Restriction> restrictions) {
        double[] values = restrictions.stream().mapToDouble(Restriction::value).toArray();
        SimpleMatrix root = coefficients.root();
        SimpleMatrix inverseRoot = !restrictions.isEmpty() && isIndefinite(coefficients.vcov(), root)
                ? ofRestrictedPart(coefficients.vcov(), restrictions)
                : Restriction.factor(restrictions, root).inverseRoot();
        double length = inverseRoot.transpose().mult(new SimpleMatrix(values)).normF();
        return length * length;
    }

    /** Clustering in several ways can give a covariance that has no root. The attempt at one then overshoots a variance. */
    private static boolean isIndefinite(SimpleMatrix vcov, SimpleMatrix root) {
        double[][] rows = root.toArray2();
        return IntStream.range(0, rows.length)
                .anyMatch(j -> Vectors.dot(rows[j], rows[j]) > (1 + 1e-6) * vcov.get(j, j));
    }

    /** The inverse root of R V R', which is all that a test needs to be positive definite. */
    private static SimpleMatrix ofRestrictedPart(SimpleMatrix vcov, List<Restriction> restrictions) {
        SimpleMatrix jacobian = new SimpleMatrix(
                restrictions.stream().map(Restriction::gradient).toArray(double[][]::new));
        Cholesky factor = Cholesky.of(jacobian.mult(vcov).mult(jacobian.transpose()));
        if (!factor.isPositiveDefinite()) {
            throw new SolverException(
                    "The covariance is singular or indefinite, so it cannot test these restrictions. There may be too few clusters.");
        }
        return factor.inverseRoot();
    }
}
