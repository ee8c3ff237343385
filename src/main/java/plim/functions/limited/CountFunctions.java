package plim.functions.limited;

import java.util.List;
import java.util.Map;
import plim.functions.linear.LinearFits;
import plim.functions.model.FitValue;
import plim.functions.model.FormulaTerm;
import plim.functions.model.Frame;
import plim.functions.model.Margins;
import plim.functions.model.Resampling;
import plim.language.Builtin;
import plim.language.Invocation;
import plim.language.RecordValue;
import plim.language.Scalar;
import plim.language.Slip;
import plim.language.Value;
import plim.language.Values;
import plim.solver.Coefficients;
import plim.solver.Covariance;
import plim.solver.Effort;
import plim.solver.Sample;
import plim.solver.Variable;
import plim.solver.algebra.Vectors;
import plim.solver.limited.CountFit;
import plim.solver.linear.LinearModel;
import plim.solver.resampling.Resample;

/** Models of counts. */
final class CountFunctions {
    private CountFunctions() {}

    private static Builtin.Draft options(Builtin.Draft draft) {
        return draft.takes("model", "a formula as for `ols`, whose outcome is not negative")
                .optional("fixed", "as for `ols`; groups that have only zeros are dropped")
                .optional("offset", "a column added to x'b, such as the log of the exposure")
                .with(OutcomeFits::options)
                .field("fitted", "the means, aligned with the data; `resid` is y less them")
                .with(Margins.documented("the mean"))
                .slip("offset = none", "That leaves out the offset.");
    }

    static Builtin poisson() {
        return Builtin.named("poisson", "Poisson regression.")
                .with(CountFunctions::options)
                .formula("E[y] = exp(offset + x'b + effects)")
                .inR("`glm(model, family = poisson)`, or `fixest::fepois`")
                .slips(call -> List.of(
                        OutcomeFits.instead(call, "negbin", "That is the negative binomial model, not Poisson."),
                        OutcomeFits.instead(call, "ols", "That is least squares, not Poisson regression."),
                        new Slip(
                                "That uses quasi-Poisson standard errors, which are scaled by Pearson's dispersion.",
                                () -> quasiPoisson(call))))
                .does(call -> estimate(call, CountFit.Family.POISSON));
    }

    private static Value quasiPoisson(Invocation call) {
        FitValue fit = (FitValue) call.rerun().run("vcov = \"classical\", lags = none, cluster = none");
        Coefficients coefficients = fit.fit().coefficients();
        double pearson = Values.number(call.rerun().let("fit", fit).run("mean(fit.resid^2 / fit.fitted) * fit.n"));
        double factor = Math.sqrt(pearson / (fit.fit().n() - coefficients.k()));
        double[] errors = Vectors.map(Values.vector(fit.fieldOrMissing("se")), se -> se * factor);
        return new RecordValue(Map.of("se", RecordValue.of(coefficients.names(), errors)));
    }

    static Builtin negativeBinomial() {
        return Builtin.named("negbin", "Negative binomial regression.")
                .with(CountFunctions::options)
                .field("theta", "the size; also `theta_se`. Stata and statsmodels report `alpha`, which is 1 / theta")
                .formula(
                        "mu = exp(offset + x'b + effects), with the variance mu + mu^2 / theta; the standard errors take theta as known")
                .inR("MASS::glm.nb(model)")
                .slips(call -> List.of(OutcomeFits.instead(
                        call, "poisson", "That is Poisson regression, which has no overdispersion.")))
                .does(call -> estimate(call, CountFit.Family.NEGATIVE_BINOMIAL));
    }

    private static Value estimate(Invocation call, CountFit.Family family) {
        Variable[] offsets =
                call.has("offset") ? new Variable[] {FormulaTerm.numeric(call, call.expr("offset"))} : new Variable[0];
        Frame whole = Frame.read(call, "model", offsets);
        LinearModel wholeModel = whole.linearModel();
        Variable informative = CountFit.informative(whole.outcome(), wholeModel.fixed());
        boolean allInformative = Double.isFinite(Vectors.sum(informative.values()));
        Frame frame = allInformative
                ? whole
                : Frame.readCoded(
                        call, "model", term -> informative.with(whole.sample().spread(informative.values())), offsets);
        LinearModel model = allInformative ? wholeModel : frame.linearModel();
        double[] offset =
                offsets.length == 0 ? new double[model.n()] : frame.sample().take(offsets[0].values());
        Covariance covariance = frame.subset().covariance(call, Covariance.CLASSICAL);
        CountFit fit = LinearFits.charged(
                call.budget(),
                model,
                model.regressors().k() + 3,
                () -> new CountFit(model, offset, family, covariance, call.budget()::spend));
        FitValue value = OutcomeFits.value(
                family == CountFit.Family.POISSON ? "Poisson" : "Negative binomial", fit, frame, covariance, List.of());
        value.fields()
                .slip(
                        "coef",
                        "That is the rate ratio exp(b), not the coefficient.",
                        () -> RecordValue.of(
                                fit.coefficients().names(),
                                Vectors.map(fit.coefficients().values(), StrictMath::exp)));
        value.resampled(() -> Resampling.of(
                fit,
                fit,
                frame.subset(),
                (resample, effort) -> refit(resample.take(model), resample.take(offset), family, effort)));
        if (!model.fixed().isEmpty()) {
            value.note(() -> LinearFits.effectsNote(model)
                    + (allInformative
                            ? ""
                            : ". Rows dropped, since their group has only zeros: " + (wholeModel.n() - model.n())));
        }
        if (family == CountFit.Family.NEGATIVE_BINOMIAL) {
            double alpha = 1 / fit.ancillary().get(0).value();
            OutcomeFits.withAncillary(value, fit, "theta")
                    .fields()
                    .number("alpha", () -> alpha)
                    .slip(
                            "theta",
                            "That is alpha = 1 / theta, which Stata and statsmodels report.",
                            () -> new Scalar(alpha))
                    .slip(
                            "alpha",
                            "That is theta = 1 / alpha, which R's `glm.nb` reports.",
                            () -> new Scalar(1 / alpha));
        }
        return value;
    }

    /** A resample can leave a group with only zeros, which is then dropped as it would be from the data. */
    private static double[] refit(LinearModel model, double[] offset, CountFit.Family family, Effort effort) {
        Resample kept = Resample.of(Sample.complete(List.of(CountFit.informative(model.outcome(), model.fixed()))));
        return new CountFit(kept.take(model), kept.take(offset), family, Covariance.CLASSICAL, effort)
                .coefficients()
                .values();
    }
}
