package plim.functions.linear;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import plim.functions.model.EstimateValue;
import plim.functions.model.FitValue;
import plim.functions.model.FormulaSlips;
import plim.functions.model.Frame;
import plim.functions.model.Resampling;
import plim.functions.model.Subset;
import plim.language.Builtin;
import plim.language.Invocation;
import plim.language.Numerals;
import plim.language.RecordValue;
import plim.language.Scalar;
import plim.language.Value;
import plim.solver.Covariance;
import plim.solver.linear.LinearModel;
import plim.solver.quantile.QuantileFit;
import plim.solver.resampling.Replicates;

/** Quantile regression. */
final class QuantileFunctions {
    private QuantileFunctions() {}

    static Builtin quantileRegression() {
        return Builtin.named("quantile_reg", "Quantile regression, solved exactly.")
                .takes("model", "a formula as for `ols`")
                .optional("tau", "0.5", "the quantile")
                .optional(
                        "se",
                        "\"nid\"",
                        "how the errors' density is estimated, as in quantreg: `\"nid\"`, `\"iid\"` or `\"ker\"`")
                .optional("cluster", "as for `ols`")
                .with(Subset::where)
                .with(FitValue::documented)
                .field("objective", "the minimised sum")
                .field(
                        "unique",
                        "whether no other coefficients are as good; if some are, other software may give those, so `require` it")
                .field("resid", "y - X b, aligned with the data; `fitted` likewise")
                .formula("b minimises the sum of e (tau - [e < 0]); `p` and `ci` use t(n - k)")
                .inR("summary(quantreg::rq(model, tau), se = se)")
                .slip("tau = 1 - tau", "That is the quantile counted from the other end.")
                .slip("tau = 0.5", "That is the median, the default.")
                .slip("se = \"nid\"", "That uses `se = \"nid\"`, the sandwich from two nearby quantiles.")
                .slip("se = \"iid\"", "That uses `se = \"iid\"`, which gives all rows one density.")
                .slip("se = \"ker\"", "That uses `se = \"ker\"`, Powell's kernel sandwich.")
                .slips(call -> List.of(call.slip(
                        call.has("where") ? "ols(model, where = where)" : "ols(model)",
                        "That is least squares, which fits the mean and not a quantile.")))
                .slips(FormulaSlips::of)
                .does(QuantileFunctions::estimate);
    }

    private static Value estimate(Invocation call) {
        Frame frame = Frame.read(call, "model");
        LinearModel model = frame.linearModel();
        double tau = call.number("tau");
        QuantileFit.Density density = call.choice("se", QuantileFit.Density.class);
        Covariance covariance = frame.subset().covariance(call, Covariance.CLASSICAL);
        List<String> names = model.regressors().names();
        QuantileFit fit = LinearFits.charged(
                call.budget(),
                model,
                names.size() + 5,
                () -> new QuantileFit(model, tau, density, covariance, call.budget()::spend));
        FitValue value = new FitValue(
                "Quantile " + Numerals.significant(tau, 4) + ": "
                        + frame.outcome().name(),
                fit);
        value.fields()
                .add("coef", () -> RecordValue.of(names, fit.estimates()))
                .number("df", () -> fit.n() - names.size())
                .number("objective", fit::objective)
                .add("unique", () -> Scalar.of(fit.isUnique()))
                .column("resid", frame.sample(), fit::residuals)
                .column("fitted", frame.sample(), () -> model.regressors().times(fit.estimates()));
        value.resampled(() -> new Resampling(
                Replicates.Original.of(names, fit.estimates(), fit.n()),
                frame.subset(),
                Optional.empty(),
                () -> (resample, effort) ->
                        new QuantileFit(resample.take(model), tau, density, Covariance.CLASSICAL, effort).estimates(),
                Optional.of(fit),
                Optional.empty()));
        if (!fit.isUnique()) {
            value.note(() -> "Other coefficients may fit equally well.");
        }
        return value.predicting((at, point) -> new EstimateValue(
                        fit.coefficients().combination(frame.terms().row(at, point, frame.sample()))))
                .note(() -> "Standard errors: " + density.name().toLowerCase(Locale.ROOT)
                        + (covariance instanceof Covariance.Classical ? "" : ", " + covariance.label()));
    }
}
