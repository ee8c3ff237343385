package plim.functions.extremum;

import java.util.List;
import java.util.Locale;
import plim.functions.calculus.Parametric;
import plim.functions.model.CovarianceSlips;
import plim.functions.model.FitValue;
import plim.functions.model.FormulaSlips;
import plim.functions.model.Frame;
import plim.functions.model.Margins;
import plim.functions.model.Resampling;
import plim.functions.model.Subset;
import plim.functions.model.TestValue;
import plim.language.Builtin;
import plim.language.Column;
import plim.language.Expr;
import plim.language.Invocation;
import plim.language.RecordValue;
import plim.language.Value;
import plim.language.Values;
import plim.solver.Covariance;
import plim.solver.algebra.Vectors;
import plim.solver.autodiff.Differentiable;
import plim.solver.extremum.BinaryChoice;
import plim.solver.extremum.LikelihoodFit;
import plim.solver.extremum.LikelihoodRatio;
import plim.solver.extremum.Link;
import plim.solver.extremum.MaximumLikelihood;
import plim.solver.optimize.Parameters;

/** Maximum likelihood, with any density or with that of a binary outcome. */
final class LikelihoodFunctions {
    private enum Vcov {
        CLASSICAL,
        OPG,
        SANDWICH,
        HC0,
        HC1,
        HAC
    }

    private LikelihoodFunctions() {}

    private static Builtin.Draft options(Builtin.Draft draft) {
        return draft.with(Subset::where)
                .optional(
                        "vcov",
                        "the covariance: `\"classical\"`, the inverse observed information, if left out; `\"opg\"`, the inverse outer product of the scores; `\"sandwich\"`, which is `\"HC0\"`; `\"HC1\"`; or `\"HAC\"` with `lags`")
                .optional("lags", "as for `ols`")
                .optional("cluster", "as for `ols`")
                .slip(
                        "vcov = \"opg\", lags = none, cluster = none",
                        "That uses the outer product of the scores for the covariance.")
                .slips(CovarianceSlips::of)
                .with(FitValue::documented)
                .field("loglik", "the log likelihood; also `aic` and `bic`");
    }

    static Builtin mle() {
        return Builtin.named("mle", "Maximum likelihood, from the log density of one row.")
                .takes("density", "the log density, as arithmetic in the data and the parameters")
                .takes("start", Unknowns.START)
                .with(draft -> Unknowns.steps(draft, "Newton"))
                .with(LikelihoodFunctions::options)
                .slips(Unknowns::stepSlips)
                .formula("b maximises the sum of the log density over the complete rows")
                .convention("`p` and `ci` are normal. " + ExtremumFunctions.SEARCH)
                .inR("stats4::mle, or optim(hessian = TRUE)")
                .does(LikelihoodFunctions::maximise);
    }

    static Builtin logit() {
        return binary(Link.LOGIT, "Logit", "1 / (1 + exp(-x'b))", "");
    }

    static Builtin probit() {
        return binary(
                Link.PROBIT,
                "Probit",
                "pnorm(x'b)",
                " R's glm uses the expected information, so its standard errors differ a little.");
    }

    private static Builtin binary(Link link, String title, String probability, String caveat) {
        String name = title.toLowerCase(Locale.ROOT);
        return Builtin.named(name, "The " + name + " model of a binary outcome.")
                .takes(
                        "model",
                        "a formula as for `ols`, whose outcome is 0 or 1, or text with two labels, of which the later in the alphabet counts as 1")
                .with(LikelihoodFunctions::options)
                .field("fitted", "the probabilities, aligned with the data; `resid` is y less them")
                .with(Margins.documented("the probability"))
                .field("pseudo_r2", "McFadden's 1 - `loglik` / that with an intercept alone")
                .slip("logit(model)", "That is a logit, not a probit.")
                .slip("probit(model)", "That is a probit, not a logit.")
                .slip(
                        "ols(model)",
                        "That is the linear probability model, which R's `glm` fits unless it is given `family = binomial`.")
                .slips(call -> link == Link.PROBIT ? ExtremumSlips.ofProbit(call) : List.of())
                .slips(FormulaSlips::of)
                .formula("P(y = 1) = " + probability)
                .convention(
                        "`p` and `ci` are normal. Terms that separate the outcomes, even in some rows, are refused by name."
                                + caveat)
                .inR("`glm(model, family = binomial(\"" + name
                        + "\"))`; for clusters, `sandwich::vcovCL(fit, cluster, type = \"HC1\")`")
                .does(call -> choice(call, link, title));
    }

    static Builtin ratioTest() {
        return Builtin.named("lr_test", "The likelihood ratio test of one model nested in another.")
                .takes("fit", "a fit that has `loglik`")
                .takes("restricted", "the smaller model, on the same rows; the order does not matter")
                .with(TestValue::documented)
                .slip(
                        "{stat: abs(fit.loglik - restricted.loglik)}",
                        "That is the difference of the log likelihoods. The statistic is twice that.")
                .formula("2 (loglik - loglik0), against chi-squared with the difference in free parameters")
                .convention("Both densities must keep their constants, or drop the same ones.")
                .inR("lmtest::lrtest(fit, restricted)")
                .does(call -> new TestValue(LikelihoodRatio.test(maximum(call, "fit"), maximum(call, "restricted"))));
    }

    private static Value maximise(Invocation call) {
        Unknowns unknowns = Unknowns.read(call);
        List<Expr> written = List.of(call.expr("density"));
        List<Parametric> functions = unknowns.functions(written);
        if (functions.get(0).rows() == 1) {
            throw call.fault(
                    "density",
                    "This gives one number. Write the log density of one row, in terms of columns, and do not sum it.");
        }
        Subset subset = new Subset(call, Unknowns.gaps(written, functions));
        Differentiable density = functions.get(0).in(subset.sample());
        LikelihoodFit fit = call.has("steps")
                ? MaximumLikelihood.step(density, unknowns.start(), call.integer("steps", 0), call.budget()::spend)
                : MaximumLikelihood.fit(density, unknowns.start(), call.budget()::spend);
        FitValue value = value(call, subset, ExtremumFunctions.caption(call, "Maximum likelihood"), fit);
        if (!call.has("steps")) {
            Parameters estimate = unknowns.start().at(fit.coefficients().values());
            value.resampled(() -> Resampling.of(
                    fit,
                    fit,
                    subset,
                    (resample, effort) -> MaximumLikelihood.fit(resample.take(density), estimate, effort)
                            .coefficients()
                            .values()));
        }
        return value;
    }

    private static Value choice(Invocation call, Link link, String title) {
        Frame frame = Frame.readBinary(call, "model");
        double k = frame.regressors().k();
        call.budget().allocate(frame.sample().n() * (3 * k + 6) + 4 * k * k);
        BinaryChoice model = new BinaryChoice(frame.outcome(), frame.regressors(), link);
        LikelihoodFit fit = model.fit(call.budget()::spend);
        FitValue value =
                value(call, frame.subset(), title + ": " + frame.outcome().name(), fit);
        value.fields()
                .column("fitted", frame.sample(), () -> model.probabilities(fit))
                .column(
                        "resid",
                        frame.sample(),
                        () -> Vectors.minus(frame.outcome().values(), model.probabilities(fit)))
                .number("pseudo_r2", () -> model.pseudoR2(fit))
                .slip(
                        "fitted",
                        "That uses the index x'b in place of the probability, as R's `predict` does without `type = \"response\"`.",
                        () -> new Column(frame.sample()
                                .spread(frame.regressors()
                                        .times(fit.coefficients().values()))))
                .slip(
                        "coef",
                        "That is the odds ratio exp(b), not the coefficient.",
                        () -> RecordValue.of(
                                frame.regressors().names(),
                                Vectors.map(fit.coefficients().values(), StrictMath::exp)));
        value.withMargins(new Margins(
                List.of(),
                at -> List.of(model.marginalEffects(value.fit().coefficients(), at.over(frame.regressors())))));
        value.resampled(() -> Resampling.of(
                fit,
                fit,
                frame.subset(),
                (resample, effort) -> new BinaryChoice(
                                resample.take(frame.outcome()), resample.take(frame.regressors()), link)
                        .fit(effort)
                        .coefficients()
                        .values()));
        return value.predicting(
                Predictions.ofProbability(frame, link, value.fit().coefficients()));
    }

    private static FitValue value(Invocation call, Subset subset, String caption, LikelihoodFit fit) {
        Vcov kind = call.has("vcov") && !(call.value("vcov") instanceof CovarianceSlips.Other)
                ? call.choice("vcov", Vcov.class)
                : Vcov.CLASSICAL;
        FitValue value;
        if (kind == Vcov.OPG || kind == Vcov.SANDWICH) {
            if (call.has("cluster") || call.has("lags")) {
                throw call.fault("vcov", "This `vcov` takes neither `cluster` nor `lags`.");
            }
            value = kind == Vcov.OPG
                    ? new FitValue(caption, fit.withOuterProduct())
                            .note(() -> "Standard errors: outer product of the scores")
                    : new FitValue(caption, fit.with(Covariance.Robust.HC0)).note(() -> "Standard errors: sandwich");
        } else {
            Covariance covariance = subset.covariance(call, Covariance.CLASSICAL);
            String label = covariance instanceof Covariance.Classical ? "observed information" : covariance.label();
            value = new FitValue(caption, fit.with(covariance)).note(() -> "Standard errors: " + label);
        }
        int k = fit.coefficients().k();
        value.fields()
                .number("loglik", fit::logLikelihood)
                .number("aic", () -> 2 * (k - fit.logLikelihood()))
                .number("bic", () -> k * StrictMath.log(fit.n()) - 2 * fit.logLikelihood());
        return value;
    }

    /** A linear fit has also estimated a variance, and its restrictions and fixed effects show only in {@code df}. */
    private static LikelihoodRatio.Maximum maximum(Invocation call, String parameter) {
        FitValue value = FitValue.read(call, parameter);
        Value loglik =
                value.field("loglik").orElseThrow(() -> call.fault(parameter, "This fit has no log likelihood."));
        int n = value.fit().n();
        int parameters = value.field("parameters")
                .map(Values::integer)
                .or(() -> value.field("df").map(df -> n - Values.integer(df) + 1))
                .orElseGet(() -> value.fit().coefficients().k());
        return new LikelihoodRatio.Maximum(Values.number(loglik), parameters, n);
    }
}
