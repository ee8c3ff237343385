package plim.functions.timeseries;

import plim.functions.model.FitValue;
import plim.functions.model.FormulaSlips;
import plim.functions.model.Frame;
import plim.functions.model.Subset;
import plim.language.Builtin;
import plim.language.Column;
import plim.language.Invocation;
import plim.language.Numerals;
import plim.language.Scalar;
import plim.language.Value;
import plim.solver.Variable;
import plim.solver.algebra.Vectors;
import plim.solver.linear.LinearFit;
import plim.solver.linear.Ols;
import plim.solver.timeseries.Ar1Errors;
import plim.solver.timeseries.Arma;
import plim.solver.timeseries.Correlogram;
import plim.solver.timeseries.ExactArma;
import plim.solver.timeseries.SerialCorrelation;

/** Estimators of autoregressive and moving average structure, in a series or in a regression's errors. */
final class ArmaFunctions {
    private enum Method {
        CSS,
        EXACT
    }

    private ArmaFunctions() {}

    private static Builtin.Draft ar1Errors(Builtin.Draft draft) {
        return draft.takes("model", "a formula as for `ols`, on rows in time order")
                .optional("iterate", "false", "whether to repeat until rho settles")
                .with(Subset::where)
                .with(FitValue::documented)
                .slip("ols(model)", "That is OLS, with no correction for serial correlation.")
                .slip(
                        "iterate = true",
                        "That repeats the steps until rho settles, as R's `cochrane.orcutt` and Stata's `prais` do by default.")
                .slip("iterate = false", "That stops after the second step, where rho should settle.")
                .slips(FormulaSlips::of)
                .field("rho", "the slope of the residuals on their lag, without an intercept")
                .field("ssr", "that of the transformed regression; `df` and `s2` likewise")
                .field("resid", "y - X b on the data as given; `fitted` likewise")
                .convention(
                        "Standard errors are those of the transformed regression. A row after a gap is treated as a first row.");
    }

    static Builtin praisWinsten() {
        return Builtin.named("prais_winsten", "Feasible GLS under AR(1) errors, keeping the first row.")
                .with(ArmaFunctions::ar1Errors)
                .slip("cochrane_orcutt(model, iterate)", "That is Cochrane-Orcutt, which drops the first row.")
                .formula("OLS after each column becomes x_t - rho x_(t-1), and its first row sqrt(1 - rho^2) x_1")
                .inR("prais::prais_winsten(model, twostep = !iterate)")
                .does(call -> transformed(call, Ar1Errors.Method.PRAIS_WINSTEN, "Prais-Winsten"));
    }

    static Builtin cochraneOrcutt() {
        return Builtin.named("cochrane_orcutt", "Feasible GLS under AR(1) errors, dropping the first row.")
                .with(ArmaFunctions::ar1Errors)
                .slip("prais_winsten(model, iterate)", "That is Prais-Winsten, which keeps the first row.")
                .formula("OLS after each column, that of ones too, becomes x_t - rho x_(t-1)")
                .inR("orcutt::cochrane.orcutt(lm(model)), which iterates")
                .does(call -> transformed(call, Ar1Errors.Method.COCHRANE_ORCUTT, "Cochrane-Orcutt"));
    }

    static Builtin arma() {
        return Builtin.named("arma", "An ARMA model. The coefficients are `ar1`, ..., `ma1`, ... and `mean`.")
                .takes("x", "a column in time order")
                .optional("p", "0", "the autoregressive order")
                .optional("q", "0", "the moving average order")
                .optional(
                        "method",
                        "\"css\"",
                        "conditional least squares, or `\"exact\"`: the exact normal likelihood, which is the default of R, Stata and statsmodels")
                .with(FitValue::documented)
                .field("resid", "the errors, aligned with the data; `fitted` likewise")
                .field("ssr", "their sum of squares; `s2` is `ssr / n`")
                .field("loglik", "of an exact fit; also `aic` and `bic`")
                .formula("x_t - mean = sum ar_i (x_(t-i) - mean) + e_t + sum ma_j e_(t-j)")
                .convention(
                        "In conditional least squares the first p values are taken as given, and earlier errors as zero, as are those that a gap hides. `p` and `ci` are normal.")
                .inR("arima(x, c(p, 0, q)), with method = \"CSS\" unless exact")
                .slip("method = \"exact\"", "That is the exact likelihood, the default of R, Stata and statsmodels.")
                .slip("method = \"css\"", "That is conditional least squares, not the exact likelihood.")
                .slip("p = p + 1", "That has one autoregressive term too many.")
                .slip("p = p - 1", "That has one autoregressive term too few.")
                .slip("q = q + 1", "That has one moving average term too many.")
                .slip("q = q - 1", "That has one moving average term too few.")
                .does(ArmaFunctions::estimate);
    }

    private static Value transformed(Invocation call, Ar1Errors.Method method, String title) {
        Frame frame = Frame.read(call, "model");
        Lags.chargeRegression(call, frame.sample().n(), 2.0 * frame.regressors().k());
        Ar1Errors model = new Ar1Errors(frame.linearModel(), frame.sample(), method);
        Ar1Errors.Result result = call.flag("iterate") ? model.iterate(call.budget()::spend) : model.fit();
        LinearFit fit = result.transformed();
        FitValue value = new FitValue(title + ": " + frame.outcome().name(), fit);
        value.fields()
                .number("rho", result::rho)
                .slip(
                        "rho",
                        "That is the residuals' autocorrelation, which divides by all their squares. The slope on their lag leaves out the last.",
                        () -> new Scalar(Correlogram.of(olsResiduals(frame), 1).at(1)))
                .slip(
                        "rho",
                        "That is 1 − DW / 2, from the Durbin-Watson statistic, which is only an approximation.",
                        () -> new Scalar(1
                                - SerialCorrelation.durbinWatson(
                                                olsResiduals(frame).values())
                                        / 2))
                .number("df", fit::df)
                .number("ssr", fit::ssr)
                .number("s2", fit::s2)
                .column("resid", frame.sample(), () -> model.residuals(fit))
                .column(
                        "fitted",
                        frame.sample(),
                        () -> frame.regressors().times(fit.coefficients().values()));
        return value.note(() -> "rho = " + Numerals.significant(result.rho(), 5));
    }

    private static Value estimate(Invocation call) {
        Variable x = Lags.series(call);
        int p = call.integer("p", 0);
        int q = call.integer("q", 0);
        double k = Math.min(x.length(), 1.0 + p + q);
        call.budget().allocate(2 * k * k * x.length());
        String caption = "ARMA(" + p + ", " + q + "): " + x.name();
        if (call.choice("method", Method.class) == Method.CSS) {
            Arma fit = Arma.fit(x, p, q, call.budget()::spend);
            return withErrors(new FitValue(caption, fit), x, fit.residuals(), fit.ssr());
        }
        ExactArma fit = ExactArma.fit(x, p, q, call.budget()::spend);
        return withErrors(new FitValue(caption, fit), x, fit.residuals(), fit.s2() * fit.n())
                .likelihood(fit.logLikelihood(), p + q + 2);
    }

    private static FitValue withErrors(FitValue value, Variable x, double[] errors, double ssr) {
        value.fields()
                .add("resid", () -> new Column(errors))
                .add("fitted", () -> new Column(Vectors.minus(x.values(), errors)))
                .number("ssr", () -> ssr)
                .number("s2", () -> ssr / value.fit().n());
        return value;
    }

    private static Variable olsResiduals(Frame frame) {
        return new Variable("resid", Ols.fit(frame.linearModel()).residuals());
    }
}
