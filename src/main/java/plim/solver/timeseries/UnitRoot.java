package plim.solver.timeseries;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import plim.solver.Sample;
import plim.solver.SolverException;
import plim.solver.Variable;
import plim.solver.algebra.Vectors;
import plim.solver.linear.LinearFit;
import plim.solver.linear.Ols;

/**
 * A test that rejects a unit root for low values of the t statistic of y_(t-1), in the regression of the change in y on
 * y_(t-1) and lagged changes.
 */
public final class UnitRoot {
    /** The deterministic terms of the regression. */
    public enum Trend {
        NONE,
        CONSTANT,
        /** A constant and a linear trend. */
        LINEAR
    }

    private final double stat;
    private final int n;
    private final MacKinnon distribution;

    private UnitRoot(Variable y, int lags, Trend trend, MacKinnon distribution) {
        Variable change = Series.difference(y);
        Variable level = Series.lag(y, 1);
        List<Variable> regressors = new ArrayList<>(List.of(level));
        regressors.addAll(Series.lags(change, 1, lags));
        if (trend == Trend.LINEAR) {
            regressors.add(new Variable(
                    "trend", IntStream.range(0, y.length()).asDoubleStream().toArray()));
        }
        LinearFit fit =
                Ols.fit(Series.model(Series.complete(change, regressors), change, regressors, trend != Trend.NONE));
        requireErrors(fit, y.name() + " follows its past exactly, so there is no unit root to test.");
        this.stat = fit.coefficients().get(level.name()).t();
        this.n = fit.n();
        this.distribution = distribution;
    }

    /** The augmented Dickey-Fuller test. */
    public static UnitRoot dickeyFuller(Variable y, int lags, Trend trend) {
        return new UnitRoot(y, lags, trend, MacKinnon.of(trend));
    }

    /**
     * Engle and Granger's test of no cointegration: Dickey-Fuller without a constant, on the residuals of a regression
     * in levels that has one. The sample says which periods the regression's rows are.
     */
    public static UnitRoot engleGranger(LinearFit levels, Sample sample, int lags) {
        String name = levels.model().outcome().name();
        if (!levels.model().regressors().hasIntercept()) {
            throw new SolverException(
                    "The critical values of the cointegration test need an intercept in the model of " + name + ".");
        }
        MacKinnon distribution =
                MacKinnon.ofCointegration(levels.model().regressors().k());
        requireErrors(levels, name + " is collinear with its regressors, so there are no residuals to test.");
        return new UnitRoot(new Variable("resid", sample.spread(levels.residuals())), lags, Trend.NONE, distribution);
    }

    private static void requireErrors(LinearFit fit, String otherwise) {
        if (!(Math.sqrt(fit.ssr()) > 1e-12 * Vectors.norm(fit.model().outcome().values()))) {
            throw new SolverException(otherwise);
        }
    }

    public double stat() {
        return stat;
    }

    /** The rows of the test regression. */
    public int n() {
        return n;
    }

    /** The critical value for this sample size, at the level 0.01, 0.05 or 0.1. */
    public double critical(double level) {
        return distribution.critical(level, n);
    }

    /** The approximate p-value in large samples. */
    public double p() {
        return distribution.p(stat);
    }
}
