package plim.solver.timeseries;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import plim.solver.SolverException;
import plim.solver.TestResult;
import plim.solver.Variable;
import plim.solver.algebra.Vectors;
import plim.solver.linear.LinearFit;
import plim.solver.linear.LinearModel;
import plim.solver.linear.Ols;

/** Tests for dependence in a regression's errors. As in the R package lmtest, a fit's rows count as consecutive. */
public final class SerialCorrelation {
    private SerialCorrelation() {}

    /** sum (e_t - e_(t-1))^2 / sum e_t^2. */
    public static double durbinWatson(double[] residuals) {
        if (residuals.length < 2 || Vectors.norm(residuals) == 0) {
            throw new SolverException("The Durbin-Watson statistic needs at least two residuals, not all zero.");
        }
        double[] changes =
                Arrays.copyOfRange(Vectors.minus(residuals, Series.shift(residuals, 1, 0)), 1, residuals.length);
        return Vectors.dot(changes, changes) / Vectors.dot(residuals, residuals);
    }

    /** n times the uncentred R^2 of the residuals on the regressors and their own lags, which start as zeros. */
    public static TestResult breuschGodfrey(LinearFit fit, int lags) {
        if (fit.instruments().isPresent()
                || fit.df() != fit.n() - fit.coefficients().k()) {
            throw new SolverException(
                    "The Breusch-Godfrey test needs a least squares fit without instruments, restrictions or fixed effects.");
        }
        Variable e = new Variable("resid", fit.residuals());
        Series.requireLonger(e, lags);
        double[] rootWeights = fit.model()
                .weights()
                .map(w -> Vectors.map(w.values(), Math::sqrt))
                .orElseGet(() -> Vectors.filled(fit.n(), 1));
        double[] weighted = Vectors.product(e.values(), rootWeights);
        List<Variable> past = new ArrayList<>();
        for (int lag = 1; lag <= lags; lag++) {
            past.add(new Variable("resid_lag" + lag, Series.shift(weighted, lag, 0)));
        }
        LinearFit auxiliary = Ols.fit(LinearModel.of(
                e.with(weighted),
                fit.model()
                        .regressors()
                        .map(x -> Vectors.product(x, rootWeights))
                        .plus(past)));
        return TestResult.chiSquared(
                "Breusch-Godfrey test", fit.n() * (1 - auxiliary.ssr() / Vectors.dot(weighted, weighted)), lags);
    }

    /** Engle's n R^2 of the squared series on an intercept and its lags, in the n rows that have all of them. */
    public static TestResult arch(Variable series, int lags) {
        Variable squares = new Variable(series.name() + "^2", Vectors.product(series.values(), series.values()));
        List<Variable> past = Series.lags(squares, 1, lags);
        LinearFit auxiliary = Ols.fit(Series.model(Series.complete(squares, past), squares, past, true));
        return TestResult.chiSquared("ARCH test", auxiliary.n() * auxiliary.r2(), lags);
    }
}
