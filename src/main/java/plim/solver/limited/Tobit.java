package plim.solver.limited;

import java.util.Arrays;
import java.util.List;
import org.ejml.simple.SimpleMatrix;
import plim.solver.Covariance;
import plim.solver.Design;
import plim.solver.Effort;
import plim.solver.SolverException;
import plim.solver.algebra.Projection;
import plim.solver.algebra.Vectors;
import plim.solver.autodiff.Elementary;
import plim.solver.autodiff.Jet;
import plim.solver.linear.LinearModel;

/**
 * y* = x'beta + e with normal errors, seen only between two limits, as AER's tobit. A value at or beyond a limit is
 * censored there, and a limit may be infinite. The mean is that of the censored outcome.
 */
public record Tobit(double left, double right) {
    public Tobit {
        if (!(left < right)) {
            throw new SolverException("The left limit must be below the right one.");
        }
    }

    /** The ancillary parameter is sigma. The search is in Olsen's parameters, which make the likelihood concave. */
    public OutcomeFit fit(LinearModel model, Covariance covariance, Effort effort) {
        Design x = model.regressors();
        int k = x.k();
        double[] y = Vectors.map(model.outcome().values(), value -> Math.max(left, Math.min(right, value)));
        double[] inside = Vectors.map(y, value -> value > left && value < right ? 1 : 0);
        if (Vectors.sum(inside) == 0) {
            throw new SolverException(
                    model.outcome().name() + " is censored in every row, so its scale cannot be estimated.");
        }
        Projection projection = x.projection();
        double[] residuals = projection.residuals(y);
        double length = Vectors.norm(residuals);
        if (length <= 1e-12 * Vectors.norm(y)) {
            throw new SolverException(
                    "The regressors explain " + model.outcome().name() + " exactly, so the likelihood has no maximum.");
        }
        // With b = OLS + T g / h and sigma = 1 / h, the standardised error is h e - Q g. The last parameter is h |e|.
        double[][] columns = Arrays.copyOf(Vectors.scaleRows(projection.basis(), Vectors.filled(x.n(), -1)), k + 1);
        columns[k] = Vectors.map(residuals, e -> e / length);
        Jet sides = Jet.constant(Vectors.map(y, value -> value >= right ? -1 : 1));
        IndexLikelihood likelihood = new IndexLikelihood(
                List.of(new IndexLikelihood.Index(0, columns), new IndexLikelihood.Index(k, new double[][] {
                    Vectors.filled(x.n(), 1 / length)
                })),
                at -> at.get(1)
                        .times(1 / Math.sqrt(2 * Math.PI))
                        .map(Elementary.LOG)
                        .minus(at.get(0).times(at.get(0)).times(0.5))
                        .where(inside, at.get(0).times(sides).map(Elementary.LOG_NORMAL_CDF)));
        double[] start = new double[k + 1];
        start[k] = Math.sqrt(x.n());
        SimpleMatrix root = projection.inverseRoot();
        IndexLikelihood.Maximum olsen = likelihood.maximise(
                start,
                effort,
                step -> IndexLikelihood.separation(
                        model.outcome(), x, List.of(Vectors.dots(root.toArray2(), Arrays.copyOf(step, k)))));
        return new IndexFit(
                x.names(),
                natural(olsen, projection.coefficients(y), root, length),
                x,
                new CensoredMean(left, right),
                covariance);
    }

    private static IndexLikelihood.Maximum natural(
            IndexLikelihood.Maximum olsen, double[] ols, SimpleMatrix root, double length) {
        int k = ols.length;
        double precision = olsen.theta()[k];
        double sigma = length / precision;
        double[] shift =
                Arrays.copyOf(Vectors.dots(root.scale(sigma).toArray2(), Arrays.copyOf(olsen.theta(), k)), k + 1);
        shift[k] = sigma;
        double[] theta = Arrays.copyOf(ols, k + 1);
        Vectors.addTo(theta, 1, shift);
        SimpleMatrix jacobian = new SimpleMatrix(k + 1, k + 1);
        jacobian.insertIntoThis(0, 0, root.scale(sigma));
        jacobian.setColumn(k, 0, Vectors.map(shift, value -> -value / precision));
        return olsen.as(theta, jacobian);
    }

    private record CensoredMean(double left, double right) implements IndexFit.Means {
        @Override
        public List<Jet> at(List<Jet> theta, Design x) {
            Jet index = IndexFit.index(theta, 0, x);
            Jet sigma = theta.get(x.k());
            return List.of(index.plus(shortfall(left, -1, index, sigma)).minus(shortfall(right, 1, index, sigma)));
        }

        /** The expected distance of y* beyond a limit on one side. */
        private static Jet shortfall(double limit, int side, Jet index, Jet sigma) {
            if (Double.isInfinite(limit)) {
                return Jet.constant(0);
            }
            Jet z = beyond(limit, side, index, sigma);
            return sigma.times(z.times(z.map(Elementary.NORMAL_CDF)).plus(z.map(Elementary.NORMAL_DENSITY)));
        }

        private static Jet beyond(double limit, int side, Jet index, Jet sigma) {
            return index.minus(Jet.constant(limit)).times(side).over(sigma);
        }

        @Override
        public List<Jet> slopes(List<Jet> theta, Design x) {
            Jet index = IndexFit.index(theta, 0, x);
            Jet inside = Jet.constant(1);
            for (int side : new int[] {-1, 1}) {
                double limit = side < 0 ? left : right;
                if (Double.isFinite(limit)) {
                    inside = inside.minus(beyond(limit, side, index, theta.get(x.k()))
                            .map(Elementary.NORMAL_CDF)
                            .mean());
                }
            }
            return List.of(Jet.stack(theta.subList(0, x.k())).times(inside));
        }
    }
}
