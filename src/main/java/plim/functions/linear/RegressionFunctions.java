package plim.functions.linear;

import java.util.List;
import java.util.Optional;
import org.ejml.simple.SimpleMatrix;
import plim.functions.model.EstimateValue;
import plim.functions.model.FitValue;
import plim.functions.model.FormulaSlips;
import plim.functions.model.Frame;
import plim.functions.model.Resampling;
import plim.functions.model.Subset;
import plim.language.Builtin;
import plim.language.Invocation;
import plim.language.Library;
import plim.language.Matrix;
import plim.language.RecordValue;
import plim.language.ScaledIdentity;
import plim.language.Value;
import plim.language.ValueScope;
import plim.solver.Covariance;
import plim.solver.Design;
import plim.solver.Sample;
import plim.solver.linear.Gls;
import plim.solver.linear.Iv;
import plim.solver.linear.LinearFit;
import plim.solver.linear.LinearModel;
import plim.solver.linear.Ols;
import plim.solver.resampling.Replicates;
import plim.solver.resampling.Resample;

/** The estimators of one linear equation. */
public final class RegressionFunctions {
    static final String FORMULA =
            "a formula. `+` separates terms, `0 +` leaves out the intercept `const`, a term in brackets is arithmetic, and text becomes dummies. Unlike in R, `a * b` is only the product";

    private RegressionFunctions() {}

    public static Library.Chapter chapter() {
        return new Library.Chapter(
                "Linear regression",
                List.of(
                        Builtin.named("ols", "Least squares, with weights or fixed effects if given.")
                                .takes("model", FORMULA)
                                .with(RegressionFunctions::options)
                                .slips(FormulaSlips::of)
                                .slips(LinearSlips::ofSimpleRegression)
                                .slip("logit(model)", "That is a logit, not the linear probability model.")
                                .slip("probit(model)", "That is a probit, not the linear probability model.")
                                .formula("b = (X'W X)^-1 X'W y")
                                .convention(
                                        "Incomplete rows are dropped. `t`, `p` and `ci` use t(n - k) with every covariance. Collinear terms are refused, not dropped.")
                                .inR(
                                        "`lm(model, weights = weights, subset = where)`, with `sandwich::vcovHC(type = vcov)`, `vcovCL` or `NeweyWest(lag = lags, prewhite = FALSE)`")
                                .does(RegressionFunctions::ols),
                        Builtin.named("iv", "Instrumental variables, by two-stage least squares.")
                                .takes(
                                        "model",
                                        "`y ~ regressors | instruments`; the instruments include the exogenous regressors")
                                .with(RegressionFunctions::options)
                                .slips(LinearSlips::ofInstruments)
                                .slips(FormulaSlips::of)
                                .slip("gmm(model)", "That is two-step GMM, not 2SLS.")
                                .formula("b = (X'P X)^-1 X'P y, with P = Z (Z'Z)^-1 Z'")
                                .convention(
                                        "The residuals are y - X b, and `s2` divides by n - k. There is no `loglik`.")
                                .inR(
                                        "`AER::ivreg(model)`; for clusters, `sandwich::vcovCL(fit, cluster, type = \"HC1\")`, since its default here omits (n - 1) / (n - k)")
                                .does(RegressionFunctions::iv),
                        WeakInstrumentFunctions.liml(),
                        Builtin.named(
                                        "gls",
                                        "Generalised least squares, with the errors' covariance known up to a factor.")
                                .takes("model", FORMULA)
                                .takes(
                                        "omega",
                                        "Var(e) / sigma^2, with a row for each row of the data or of the sample")
                                .with(Subset::where)
                                .with(LinearFits::documented)
                                .slip("ols(model)", "That is OLS, not GLS.")
                                .slip(
                                        "omega = inv(omega)",
                                        "That uses the inverse of the errors' covariance in place of the covariance.")
                                .slips(FormulaSlips::of)
                                .formula("b = (X' omega^-1 X)^-1 X' omega^-1 y")
                                .convention("`ssr` is e' omega^-1 e, and `s2` divides it by n - k.")
                                .inR("nlme::gls(model, correlation = ...), with the correlation fixed")
                                .does(RegressionFunctions::gls),
                        QuantileFunctions.quantileRegression(),
                        BayesFunctions.posterior(),
                        Builtin.named("predict", "A fit's mean outcome at a point.")
                                .takes("fit", "a fitted model")
                                .takes("at", "a value for each variable, as in `{educ: 12, region: \"West\"}`")
                                .with(EstimateValue::documented)
                                .field(
                                        "forecast_se",
                                        "after a linear fit, the standard error for one new outcome: sqrt(se^2 + s2)")
                                .formula("x'b, with variance x'V x")
                                .convention("Terms such as `log(x)` are computed from the values given.")
                                .inR("predict(fit, newdata, type = \"response\", se.fit = TRUE)")
                                .does(RegressionFunctions::predict)));
    }

    static Builtin.Draft options(Builtin.Draft draft) {
        return draft.with(Subset::covariances)
                .with(Subset::weights)
                .optional("fixed", "a list of columns whose labels each get an intercept; they count in k")
                .with(Subset::where)
                .with(LinearFits::documented);
    }

    private static Value ols(Invocation call) {
        Frame frame = Frame.read(call, "model");
        LinearModel model = frame.linearModel();
        Covariance covariance = frame.subset().covariance(call, Covariance.CLASSICAL);
        LinearFit fit =
                LinearFits.charged(call.budget(), model, model.regressors().k(), () -> Ols.fit(model, covariance));
        FitValue value = LinearFits.value("Least squares", fit, frame);
        value.resampled(() -> new Resampling(
                Replicates.Original.of(fit),
                frame.subset(),
                Optional.empty(),
                () -> Resample.leastSquares(model),
                Optional.of(fit.scored()),
                Optional.of(fit)));
        return value;
    }

    private static Value iv(Invocation call) {
        Frame frame = Frame.readInstrumented(call, "model");
        LinearModel model = frame.linearModel();
        Design instruments = frame.instruments().orElseThrow();
        Covariance covariance = frame.subset().covariance(call, Covariance.CLASSICAL);
        LinearFit fit = LinearFits.charged(
                call.budget(),
                model,
                model.regressors().k() + instruments.k(),
                () -> Iv.fit(model, instruments, covariance));
        FitValue value = LinearFits.value("Two-stage least squares", fit, frame);
        value.resampled(() -> LinearFits.instrumented(fit, frame, (rows, z) -> Iv.fit(rows, z, Covariance.CLASSICAL)));
        return value;
    }

    private static Value gls(Invocation call) {
        Frame frame = Frame.read(call, "model");
        double n = frame.sample().n();
        call.budget().allocate(1.5 * n * n);
        call.budget().spend(n * n * (n / 6 + frame.regressors().k()));
        SimpleMatrix omega = onSample(call, frame.sample());
        LinearFit fit = LinearFits.charged(
                call.budget(),
                frame.linearModel(),
                frame.regressors().k(),
                () -> Gls.fit(frame.outcome(), frame.regressors(), omega, Covariance.CLASSICAL));
        return LinearFits.value("Generalised least squares", fit, frame);
    }

    /** Drops from omega the rows and columns that the model dropped. */
    private static SimpleMatrix onSample(Invocation call, Sample sample) {
        if (call.value("omega") instanceof ScaledIdentity identity) {
            return SimpleMatrix.identity(sample.n()).scale(identity.scale());
        }
        Matrix omega = call.matrix("omega");
        if (omega.rows() != sample.length() || omega.columns() != sample.length() || sample.n() == sample.length()) {
            return SimpleMatrix.wrap(omega.view());
        }
        SimpleMatrix kept = new SimpleMatrix(sample.n(), sample.n());
        for (int i = 0; i < sample.n(); i++) {
            for (int j = 0; j < sample.n(); j++) {
                kept.set(i, j, omega.get(sample.row(i), sample.row(j)));
            }
        }
        return kept;
    }

    private static Value predict(Invocation call) {
        FitValue.Predictor predictor = FitValue.read(call, "fit")
                .predictor()
                .orElseThrow(() -> call.fault("fit", "`predict` does not take this kind of fit."));
        ValueScope point = call.scope().child();
        call.as("at", RecordValue.class, "a record such as `{educ: 12}`")
                .fields()
                .forEach(point::define);
        return predictor.at(call, point);
    }
}
