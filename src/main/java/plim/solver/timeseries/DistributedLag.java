package plim.solver.timeseries;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import plim.solver.Coefficients;
import plim.solver.Covariance;
import plim.solver.Design;
import plim.solver.Estimate;
import plim.solver.Fit;
import plim.solver.Sample;
import plim.solver.SolverException;
import plim.solver.Variable;
import plim.solver.algebra.Vectors;
import plim.solver.linear.LinearFit;
import plim.solver.linear.LinearModel;
import plim.solver.linear.Ols;

/**
 * y_t = const + sum_j w_j x_(t-j) + controls, for j from 0 to q, by least squares. The weights lie on a polynomial in
 * j, which leaves them free if its degree is q.
 */
public final class DistributedLag implements Fit {
    /** What is to be estimated, on whole series with their gaps. The first regressor is x. */
    public record Model(Variable outcome, List<Variable> regressors, boolean intercept, int lags, int degree) {}

    private final Sample sample;
    private final LinearFit regression;
    private final Coefficients coefficients;
    private final int first;
    private final int lags;

    public DistributedLag(Model model, Covariance covariance) {
        if (model.regressors().isEmpty()) {
            throw new SolverException("A distributed lag needs a regressor whose lags to take.");
        }
        if (model.degree() < 0 || model.degree() > model.lags()) {
            throw new SolverException(
                    "The polynomial's degree must be from 0 to the number of lags, " + model.lags() + ".");
        }
        List<Variable> terms = new ArrayList<>(Series.lags(model.regressors().get(0), 0, model.lags()));
        terms.addAll(model.regressors().subList(1, model.regressors().size()));
        sample = Series.complete(model.outcome(), terms);
        first = model.intercept() ? 1 : 0;
        lags = model.lags();
        LinearModel free = Series.model(sample, model.outcome(), terms, model.intercept());
        Design x = free.regressors();
        SimpleMatrix shape = shape(x.k(), model.degree());
        double[][] combined = Vectors.times(x.columns(), shape);
        List<Variable> columns = IntStream.range(0, combined.length)
                .mapToObj(j -> x.variables()
                        .get(j <= first + model.degree() ? j : j + lags - model.degree())
                        .with(combined[j]))
                .toList();
        regression = Ols.fit(LinearModel.of(free.outcome(), Design.of(x.n(), columns)), covariance);
        Coefficients reduced = regression.coefficients();
        coefficients = Coefficients.ofRoot(
                x.names(), Vectors.dots(shape.toArray2(), reduced.values()), shape.mult(reduced.root()), reduced.df());
    }

    /** The matrix that takes the free parameters to the k coefficients. */
    private SimpleMatrix shape(int k, int degree) {
        if (degree == lags) {
            return SimpleMatrix.identity(k);
        }
        SimpleMatrix shape = new SimpleMatrix(k, k - lags + degree);
        for (int row = 0; row < k; row++) {
            if (row < first || row > first + lags) {
                shape.set(row, row < first ? row : row - lags + degree, 1);
            } else {
                // Chebyshev polynomials span what the powers of the lag do, without their near collinearity.
                double angle = StrictMath.acos(2.0 * (row - first) / lags - 1);
                for (int d = 0; d <= degree; d++) {
                    shape.set(row, first + d, StrictMath.cos(d * angle));
                }
            }
        }
        return shape;
    }

    @Override
    public Coefficients coefficients() {
        return coefficients;
    }

    @Override
    public int n() {
        return sample.n();
    }

    public Sample sample() {
        return sample;
    }

    /** The regression on the free parameters, which has the residuals and the measures of fit. */
    public LinearFit regression() {
        return regression;
    }

    /** w_0 to w_q. */
    public double[] weights() {
        return Arrays.copyOfRange(coefficients.values(), first, first + lags + 1);
    }

    /** The sum of the weights. */
    public Estimate longRun() {
        double[] ones = new double[coefficients.k()];
        Arrays.fill(ones, first, first + lags + 1, 1);
        return coefficients.combination(ones);
    }

    /** sum_j j w_j / sum_j w_j. */
    public double meanLag() {
        return Vectors.dot(
                        weights(),
                        IntStream.rangeClosed(0, lags).asDoubleStream().toArray())
                / longRun().value();
    }

    /** The first lag by which half of the long-run effect has arrived. */
    public int medianLag() {
        double[] weights = weights();
        double total = longRun().value();
        double sum = 0;
        for (int j = 0; j < lags; j++) {
            sum += weights[j];
            if (sum / total >= 0.5 - 1e-12) {
                return j;
            }
        }
        return lags;
    }
}
