package plim.functions.timeseries;

import plim.functions.linear.LinearFits;
import plim.functions.model.FormulaSlips;
import plim.functions.model.Frame;
import plim.functions.model.Result;
import plim.language.Builtin;
import plim.language.Invocation;
import plim.solver.Variable;
import plim.solver.linear.LinearFit;
import plim.solver.linear.Ols;
import plim.solver.timeseries.UnitRoot;

/** The tests for a unit root and for cointegration. */
final class UnitRootFunctions {
    private UnitRootFunctions() {}

    private static Builtin.Draft tabulated(Builtin.Draft draft) {
        return draft.optional("level", "0.05", "the level of `critical`: 0.01, 0.05 or 0.1")
                .field("stat", "the t statistic of the lagged level; below `critical`, the test rejects")
                .field("critical", "MacKinnon's (2010) critical value for `n` rows")
                .field("p", "MacKinnon's (1994) large-sample p-value")
                .field("n", "the rows of the test regression");
    }

    static Builtin adf() {
        return Builtin.named("adf", "The augmented Dickey-Fuller test of a unit root.")
                .takes("x", "a column in time order")
                .optional("lags", "0", "how many lagged changes")
                .optional("trend", "\"constant\"", "or `\"none\"`, or `\"linear\"` for a constant and a trend")
                .with(UnitRootFunctions::tabulated)
                .slip(
                        "trend = \"none\"",
                        "That has no constant in the Dickey-Fuller regression, the default of R's `ur.df`.")
                .slip(
                        "trend = \"linear\"",
                        "That has a linear trend in the Dickey-Fuller regression, as R's `adf.test` always does.")
                .slip(
                        "trend = \"constant\"",
                        "That has a constant and no trend in the Dickey-Fuller regression, the default of statsmodels' `adfuller`.")
                .slips(UnitRootSlips::ofDickeyFuller)
                .slip(
                        "trend = \"none\", lags = 1",
                        "That is what R's `ur.df` gives by default: no constant, and one lag.")
                .slip("x = diff(x)", "That tests the changes of the series.")
                .slip("lags = 0", "That has no lagged changes.")
                .slip("lags = lags - 1", "That uses one lag too few in the Dickey-Fuller regression.")
                .slip("lags = lags + 1", "That uses one lag too many in the Dickey-Fuller regression.")
                .slip("level = 0.01", "That is the critical value at the 1% level.")
                .slip("level = 0.1", "That is the critical value at the 10% level.")
                .formula("OLS of diff(x) on lag(x), the lagged changes and the trend")
                .convention("The number of lags is as given, never chosen by a criterion.")
                .inR("urca::ur.df(x, type = \"drift\", lags = lags)")
                .does(call -> {
                    Variable x = Lags.series(call);
                    int lags = call.integer("lags", 0);
                    Lags.chargeRegression(call, x.length(), lags + 3.0);
                    return value(
                            call,
                            "Dickey-Fuller test: " + x.name(),
                            UnitRoot.dickeyFuller(x, lags, call.choice("trend", UnitRoot.Trend.class)));
                });
    }

    static Builtin engleGranger() {
        return Builtin.named("engle_granger", "The Engle-Granger test of no cointegration.")
                .takes("model", "the regression in levels, with an intercept and up to five regressors")
                .optional("lags", "0", "how many lagged changes of its residuals")
                .with(UnitRootFunctions::tabulated)
                .field("fit", "the regression in levels")
                .slips(UnitRootSlips::ofEngleGranger)
                .slips(FormulaSlips::of)
                .slip("lags = 0", "That has no lagged changes.")
                .slip("lags = lags - 1", "That uses one lag too few in the Dickey-Fuller regression.")
                .slip("lags = lags + 1", "That uses one lag too many in the Dickey-Fuller regression.")
                .slip("level = 0.01", "That is the critical value at the 1% level.")
                .slip("level = 0.1", "That is the critical value at the 10% level.")
                .formula("`adf` with no trend or constant, on the residuals of the regression in levels")
                .convention(
                        "The critical values allow for the estimated coefficients, so they are below those of `adf`.")
                .inR("urca::ur.df(resid(lm(model)), type = \"none\", lags = lags), for the statistic only")
                .does(call -> {
                    Frame frame = Frame.read(call, "model");
                    int lags = call.integer("lags", 0);
                    Lags.chargeRegression(
                            call,
                            frame.sample().length(),
                            (double) lags + frame.regressors().k());
                    LinearFit levels = Ols.fit(frame.linearModel());
                    Result result =
                            value(call, "Engle-Granger test", UnitRoot.engleGranger(levels, frame.sample(), lags));
                    result.fields().add("fit", () -> LinearFits.value("Regression in levels", levels, frame.sample()));
                    return result;
                });
    }

    private static Result value(Invocation call, String caption, UnitRoot test) {
        double critical = test.critical(call.number("level"));
        Result result = new Result("a test");
        result.fields()
                .number("stat", test::stat)
                .number("critical", () -> critical)
                .number("p", test::p)
                .number("n", test::n);
        return result.showing(caption, "stat", "critical", "p", "n");
    }
}
