package plim.functions.timeseries;

import java.util.Arrays;
import java.util.List;
import plim.functions.model.FitValue;
import plim.functions.model.Subset;
import plim.language.Builtin;
import plim.language.Column;
import plim.language.Invocation;
import plim.language.Value;
import plim.solver.Covariance;
import plim.solver.Sample;
import plim.solver.Variable;
import plim.solver.algebra.Vectors;
import plim.solver.timeseries.Garch;

/** Models of a variance that changes over time. */
final class VolatilityFunctions {
    private VolatilityFunctions() {}

    static Builtin garch() {
        return Builtin.named("garch", "A GARCH model, with the coefficients `mean`, `omega`, `alpha1` and `beta1`.")
                .takes("x", "a column in time order; it may be missing at its ends, but not between")
                .optional("p", "1", "the lags of the squared error")
                .optional("q", "1", "the lags of the variance; 0 gives ARCH")
                .optional("horizon", "10", "the length of `forecast`")
                .optional("vcov", "`\"classical\"` if left out, or `\"HC0\"`: the sandwich of quasi-maximum likelihood")
                .with(Subset::where)
                .with(FitValue::documented)
                .field("loglik", "the normal log likelihood; also `aic` and `bic`")
                .field("variance", "each row's variance given its past; `resid` is x less the mean")
                .field("forecast", "the variances of the periods after the last")
                .field("persistence", "the sum of the alphas and betas")
                .formula(
                        "h_t = omega + sum alpha_i e_(t-i)^2 + sum beta_j h_(t-j); before the first row, both are the mean squared error")
                .inR("fGarch::garchFit(~ garch(p, q), x)")
                .slip("q = 0", "That is ARCH, without a lag of the variance.")
                .slip("p = q, q = p", "That swaps the two orders.")
                .slip("vcov = \"HC0\"", "Those are the robust standard errors, the default of Python's `arch`.")
                .slip("vcov = none", "Those standard errors assume normal errors.")
                .slip("x = 100 * x", "That uses the series in percent.")
                .does(VolatilityFunctions::estimate);
    }

    private static Value estimate(Invocation call) {
        Variable series = Lags.series(call);
        Subset subset = new Subset(call, List.of(series));
        Sample sample = subset.sample();
        if (sample.row(sample.n() - 1) - sample.row(0) >= sample.n()) {
            throw call.fault(
                    "x",
                    "`" + series.name() + "` has a gap in the rows used, and each variance needs the one before it.");
        }
        Variable x = sample.take(series);
        int p = call.integer("p", 1);
        int q = call.integer("q", 0);
        int horizon = call.integer("horizon", 1);
        Lags.chargeRegression(call, x.length(), 2.0 + p + q);
        call.budget().allocate(3.0 * horizon);
        Covariance covariance = subset.covariance(call, Covariance.CLASSICAL);
        Garch fit = new Garch(x, p, q, covariance, call.budget()::spend);
        double[] b = fit.coefficients().values();
        FitValue value =
                new FitValue("GARCH(" + p + ", " + q + "): " + x.name(), fit).likelihood(fit.logLikelihood(), b.length);
        value.fields()
                .column("variance", sample, () -> fit.variances(0))
                .column("resid", sample, () -> Vectors.map(x.values(), y -> y - b[0]))
                .add(
                        "forecast",
                        () -> new Column(Arrays.copyOfRange(fit.variances(horizon), x.length(), x.length() + horizon)))
                .number("persistence", () -> Arrays.stream(b).skip(2).sum());
        return value.note(() -> "Standard errors: " + covariance.label());
    }
}
