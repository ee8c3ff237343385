package plim.solver.linear;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.ejml.simple.SimpleMatrix;
import plim.solver.Coefficients;
import plim.solver.Covariance;
import plim.solver.Design;
import plim.solver.Fit;
import plim.solver.Restriction;
import plim.solver.Scored;
import plim.solver.SolverException;
import plim.solver.TestResult;
import plim.solver.Wald;
import plim.solver.algebra.Projection;
import plim.solver.algebra.Vectors;

/** An estimated linear model. Sums of squares are weighted; residuals and fitted values are in the units of y. */
public final class LinearFit implements Fit {
    private final LinearModel model;
    private final Optional<Design> instruments;
    private final Solution solution;
    private final Covariance covariance;
    private final Coefficients coefficients;

    LinearFit(LinearModel model, Optional<Design> instruments, Solution solution, Covariance covariance) {
        this.model = model;
        this.instruments = instruments;
        this.solution = solution;
        this.covariance = covariance;
        this.coefficients = solution.coefficients(covariance);
    }

    public LinearModel model() {
        return model;
    }

    public Optional<Design> instruments() {
        return instruments;
    }

    public Covariance covariance() {
        return covariance;
    }

    /** The scores and the bread. */
    public Scored scored() {
        return solution;
    }

    Solution solution() {
        return solution;
    }

    @Override
    public Coefficients coefficients() {
        return coefficients;
    }

    @Override
    public int n() {
        return model.n();
    }

    /** n less the number of free parameters, fixed effects included. */
    public int df() {
        return solution.df();
    }

    /** y - X b, less any fixed effects. */
    public double[] residuals() {
        return solution.transformation().restore(solution.residuals());
    }

    /** The residuals after weighting or whitening, which have one variance if the model is right. */
    public double[] weightedResiduals() {
        return solution.residuals();
    }

    /** For each coefficient, how it responds to each of the errors that {@link #weightedResiduals} estimates. */
    public double[][] loadings() {
        return Vectors.times(solution.basis(), solution.breadRoot().transpose());
    }

    public double[] fitted() {
        return Vectors.minus(model.outcome().values(), residuals());
    }

    public double[] leverage() {
        return solution.leverage();
    }

    public double ssr() {
        return solution.ssr();
    }

    /** ssr / df. */
    public double s2() {
        return solution.dispersion();
    }

    private boolean isCentred() {
        return model.regressors().hasIntercept() || !model.fixed().isEmpty();
    }

    /** The sum of squares of y: about its weighted mean, or about zero in a model without an intercept. */
    public double tss() {
        Transformation whole = model.fixed().isEmpty()
                ? solution.transformation()
                : Transformation.of(new LinearModel(model.outcome(), model.regressors(), model.weights(), List.of()));
        double[] y = whole.apply(model.outcome().values());
        double[] centred = isCentred()
                ? Projection.onto(n(), new double[][] {whole.apply(Vectors.filled(n(), 1))})
                        .residuals(y)
                : y;
        return Vectors.norm(centred) < 1e-13 * Vectors.norm(y) ? 0 : Vectors.dot(centred, centred);
    }

    /** 1 - ssr / tss, or NaN if y does not vary. Fixed effects count as explaining, as their dummies would. */
    public double r2() {
        double tss = tss();
        return tss == 0 ? Double.NaN : 1 - ssr() / tss;
    }

    public double adjustedR2() {
        return 1 - (1 - r2()) * (isCentred() ? n() - 1 : n()) / df();
    }

    /** 1 - ssr over the sum of squares that the fixed effects leave in y. */
    public double withinR2() {
        double[] y = solution.transformation().apply(model.outcome().values());
        return model.fixed().isEmpty() ? r2() : 1 - ssr() / Vectors.dot(y, y);
    }

    /** The normal log likelihood at b and the variance ssr / n. */
    public double logLikelihood() {
        return solution.transformation().logJacobian() - n() / 2.0 * (StrictMath.log(2 * Math.PI * ssr() / n()) + 1);
    }

    /** The F test, with this fit's covariance, that every coefficient but the intercept is zero. */
    public TestResult overallF() {
        if (model.regressors().slopes().isEmpty()) {
            throw new SolverException("The model has only an intercept, so there are no slopes to test.");
        }
        if (solution.imposed() > 0) {
            throw new SolverException(
                    "A restricted fit has no F test of all slopes. Test them on the unrestricted fit.");
        }
        return Wald.trailingZero(
                "F test of all slopes", coefficients, model.regressors().hasIntercept() ? 1 : 0);
    }

    /** For each regressor but the intercept, 1 / (1 - R^2) of its regression on the others. */
    public double[] varianceInflation() {
        Design x = solution.regressors();
        SimpleMatrix inverse = x.projection().inverseGram();
        int first = x.hasIntercept() ? 1 : 0;
        UnaryOperator<double[]> centring =
                first == 0 ? UnaryOperator.identity() : Projection.onto(n(), new double[][] {x.column(0)})::residuals;
        double[] factors = new double[x.k() - first];
        for (int j = first; j < x.k(); j++) {
            double[] centred = centring.apply(x.column(j));
            factors[j - first] = inverse.get(j, j) * Vectors.dot(centred, centred);
        }
        return factors;
    }

    /** The same estimator under linear restrictions, each of which adds a degree of freedom. */
    public LinearFit restrict(List<Restriction> restrictions) {
        return new LinearFit(model, instruments, solution.restricted(restrictions), covariance);
    }
}
