package plim.solver.linear;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import plim.solver.Coefficients;
import plim.solver.Design;
import plim.solver.Fit;
import plim.solver.SolverException;
import plim.solver.algebra.Cholesky;
import plim.solver.algebra.Projection;
import plim.solver.algebra.Vectors;

/**
 * A normal regression's posterior under the conjugate prior: beta given sigma^2 is N(mean, sigma^2 V), and sigma^2 is
 * inverse gamma. The posterior has the same form, so beta is multivariate t with twice the shape as degrees of freedom.
 *
 * @param coefficients the posterior means, with the t distribution's scale matrix, so that intervals are credible ones
 * @param variance the posterior of sigma^2
 */
public record Posterior(Coefficients coefficients, InverseGamma variance, int n) implements Fit {
    /** The density is in proportion to x^-(shape + 1) exp(-rate / x). Zeros give the improper prior 1 / x. */
    public record InverseGamma(double shape, double rate) {
        public InverseGamma {
            if (!(shape >= 0 && rate >= 0 && Double.isFinite(shape + rate))) {
                throw new SolverException("The shape and the rate of a prior cannot be negative or infinite.");
            }
        }

        public double mean() {
            if (shape <= 1) {
                throw new SolverException("The posterior of the variance has no mean: its shape is not above 1.");
            }
            return rate / (shape - 1);
        }
    }

    /** The prior enters as k more rows of a regression, whose errors are L^-1 (mean - beta) for V = L L'. */
    public static Posterior of(LinearModel model, double[] mean, SimpleMatrix v, InverseGamma prior) {
        Design x = model.regressors();
        int k = x.k();
        if (mean.length != k || v.getNumRows() != k || v.getNumCols() != k) {
            throw new SolverException(
                    "The prior needs a mean and a variance for each of " + String.join(", ", x.names()) + ".");
        }
        Cholesky factor = Cholesky.of(v);
        if (!Double.isFinite(Vectors.sum(mean))
                || !factor.isPositiveDefinite()
                || !v.isIdentical(v.transpose(), 1e-9 * v.elementMaxAbs())) {
            throw new SolverException(
                    "The prior's mean must be finite, and its variance symmetric and positive definite.");
        }
        double[][] rows = factor.inverseRoot().toArray2();
        Projection projection = Design.of(
                        x.n() + k,
                        IntStream.range(0, k)
                                .mapToObj(j -> x.variables().get(j).with(joined(x.column(j), rows[j])))
                                .toList())
                .projection();
        double[] y = joined(model.outcome().values(), factor.whiten(mean));
        double[] residuals = projection.residuals(y);
        InverseGamma variance =
                new InverseGamma(prior.shape() + x.n() / 2.0, prior.rate() + Vectors.dot(residuals, residuals) / 2);
        SimpleMatrix root = projection.inverseRoot().scale(Math.sqrt(variance.rate() / variance.shape()));
        return new Posterior(
                Coefficients.ofRoot(x.names(), projection.coefficients(y), root, 2 * variance.shape()),
                variance,
                x.n());
    }

    private static double[] joined(double[] first, double[] second) {
        return DoubleStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray();
    }

    /** Each coefficient's posterior standard deviation. */
    public double[] standardDeviations() {
        double widening = Math.sqrt(variance.mean() * variance.shape() / variance.rate());
        return IntStream.range(0, coefficients.k())
                .mapToDouble(j -> widening * coefficients.get(j).se())
                .toArray();
    }
}
