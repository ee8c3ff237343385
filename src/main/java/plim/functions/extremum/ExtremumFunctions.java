package plim.functions.extremum;

import java.util.ArrayList;
import java.util.List;
import plim.functions.calculus.Parametric;
import plim.functions.model.FitValue;
import plim.functions.model.Frame;
import plim.functions.model.Resampling;
import plim.functions.model.Subset;
import plim.language.Builtin;
import plim.language.Expr;
import plim.language.Formula;
import plim.language.Invocation;
import plim.language.Library;
import plim.language.Printer;
import plim.language.Value;
import plim.solver.Covariance;
import plim.solver.Sample;
import plim.solver.Variable;
import plim.solver.extremum.NonlinearFit;
import plim.solver.extremum.NonlinearModel;
import plim.solver.optimize.Parameters;

/** The chapter of estimators that optimise, and nonlinear least squares itself. */
public final class ExtremumFunctions {
    static final String SEARCH =
            "Derivatives are exact. The result is a verified local optimum; a search that finds none is an error.";

    private ExtremumFunctions() {}

    public static Library.Chapter chapter() {
        return new Library.Chapter(
                "Nonlinear models, likelihood and GMM",
                List.of(
                        nls(),
                        LikelihoodFunctions.mle(),
                        LikelihoodFunctions.logit(),
                        LikelihoodFunctions.probit(),
                        LikelihoodFunctions.ratioTest(),
                        GmmFunctions.gmm(),
                        GmmFunctions.distanceTest()));
    }

    private static Builtin nls() {
        return Builtin.named("nls", "Nonlinear least squares.")
                .takes("model", "`y ~ expression`, where the right side is arithmetic in the data and the parameters")
                .takes("start", Unknowns.START)
                .with(draft -> Unknowns.steps(draft, "Gauss-Newton"))
                .with(Subset::weights)
                .with(Subset::where)
                .with(Subset::covariances)
                .with(FitValue::documented)
                .field("df", "n - k")
                .field("resid", "y - m(b), unweighted and aligned with the data; `fitted` likewise")
                .field("ssr", "the weighted sum of squared residuals; `s2` is `ssr / df`")
                .slips(ExtremumSlips::ofNls)
                .slips(Unknowns::stepSlips)
                .formula(
                        "b minimises sum w (y - m(b))^2; the covariances are those of `ols`, with the Jacobian of m for X")
                .convention("`t`, `p` and `ci` use t(n - k). " + SEARCH)
                .inR("nls(model, start = start, weights = weights), with sandwich::sandwich")
                .does(ExtremumFunctions::leastSquares);
    }

    private static Value leastSquares(Invocation call) {
        Expr.Model written = call.as("model", Formula.class, "a formula such as `y ~ a * x^b`")
                .model();
        if (written.given() != null) {
            throw call.fault("model", "`nls` takes nothing after a bar. For instruments, use `gmm`.");
        }
        Unknowns unknowns = Unknowns.read(call);
        Variable outcome = Frame.response(call, written);
        List<Parametric> mean = unknowns.functions(List.of(written.body()));
        List<Variable> variables = new ArrayList<>(List.of(outcome));
        variables.addAll(Unknowns.gaps(List.of(written.body()), mean));
        Subset subset = new Subset(call, variables);
        Sample sample = subset.sample();
        NonlinearModel plain =
                NonlinearModel.of(sample.take(outcome), mean.get(0).in(sample));
        NonlinearModel model = subset.weights().map(plain::weighted).orElse(plain);
        Covariance covariance = subset.covariance(call, Covariance.CLASSICAL);
        NonlinearFit fit = call.has("steps")
                ? model.step(unknowns.start(), call.integer("steps", 0), covariance, call.budget()::spend)
                : model.fit(unknowns.start(), covariance, call.budget()::spend);
        FitValue value = new FitValue(caption(call, "Nonlinear least squares") + ": " + Printer.print(written), fit);
        value.fields()
                .number("df", fit::df)
                .column("resid", sample, fit::residuals)
                .column("fitted", sample, fit::fitted)
                .number("ssr", fit::ssr)
                .number("s2", fit::s2);
        if (!call.has("steps")) {
            Parameters estimate = unknowns.start().at(fit.coefficients().values());
            value.resampled(() -> Resampling.of(
                    fit,
                    fit.scored(),
                    subset,
                    (resample, effort) -> model.on(resample)
                            .fit(estimate, Covariance.CLASSICAL, effort)
                            .coefficients()
                            .values()));
        }
        return value.predicting(Predictions.ofCurve(written.body(), fit.coefficients()))
                .note(() -> "Standard errors: " + covariance.label());
    }

    /** A table must not pass a few steps off as the optimum. */
    static String caption(Invocation call, String method) {
        return call.has("steps") ? method + ", stopped after step " + call.integer("steps") : method;
    }
}
