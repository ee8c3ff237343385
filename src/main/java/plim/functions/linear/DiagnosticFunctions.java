package plim.functions.linear;

import java.util.List;
import java.util.function.Function;
import plim.functions.model.CoefficientNames;
import plim.functions.model.FitValue;
import plim.functions.model.FormulaTerm;
import plim.functions.model.Terms;
import plim.functions.model.TestValue;
import plim.language.Builtin;
import plim.language.Invocation;
import plim.language.Library;
import plim.language.RecordValue;
import plim.language.Slip;
import plim.language.Value;
import plim.solver.Design;
import plim.solver.Sample;
import plim.solver.Variable;
import plim.solver.algebra.Vectors;
import plim.solver.linear.Heteroskedasticity;
import plim.solver.linear.InstrumentTests;
import plim.solver.linear.LinearFit;
import plim.solver.panel.Hausman;

/** Checks on a linear fit. */
public final class DiagnosticFunctions {
    private static final String IV_FIT = "a fit from `iv`";
    private static final String AER =
            "`summary(AER::ivreg(...), diagnostics = TRUE)`; a robust test takes its covariance as a function in `vcov.`";

    private DiagnosticFunctions() {}

    public static Library.Chapter chapter() {
        return new Library.Chapter(
                "Regression diagnostics",
                List.of(
                        Builtin.named("vif", "The variance inflation factor of each slope, by name.")
                                .takes("fit", "a linear fit")
                                .slips(call -> List.of(new Slip(
                                        "That has no intercept in the regression on the other terms. statsmodels' `variance_inflation_factor` needs a column of ones.",
                                        () -> LinearSlips.uncentredInflation(call))))
                                .formula("1 / (1 - R2), from the regression of the term on the others")
                                .inR("car::vif(fit)")
                                .does(DiagnosticFunctions::vif),
                        Builtin.named("breusch_pagan", "The Breusch-Pagan test of constant variance.")
                                .takes("fit", "a linear fit")
                                .optional(
                                        "on",
                                        "a list of the columns that the variance may depend on; without it, the regressors")
                                .with(TestValue::documented)
                                .slip("white_test(fit)", "That is White's test, with squares and cross products.")
                                .slip("on = none", "That tests on the regressors, not on the columns asked for.")
                                .slip("on = [fit.fitted]", "That tests on the fitted values alone.")
                                .slips(TestSlips::ofBreuschPagan)
                                .formula("n R2, from the regression of the squared residuals on the columns")
                                .convention(
                                        "This is Koenker's form, which does not need normal errors. A weighted fit is tested on its weighted residuals.")
                                .inR(
                                        "`lmtest::bptest(m, ~ x + z)`; after a weighted fit, `m` is `lm(I(sqrt(w) * y) ~ 0 + I(sqrt(w) * X))`, with the constant in `X`")
                                .does(DiagnosticFunctions::breuschPagan),
                        Builtin.named("white_test", "White's test of constant variance.")
                                .takes("fit", "a linear fit")
                                .with(TestValue::documented)
                                .slip(
                                        "breusch_pagan(fit)",
                                        "That is the Breusch-Pagan test: it has no squares or cross products.")
                                .slip(
                                        "breusch_pagan(fit, [fit.fitted, fit.fitted^2])",
                                        "That is the short form of White's test, on the fitted values and their squares.")
                                .slips(TestSlips::ofWhite)
                                .formula(
                                        "n R2, from the regression of the squared residuals on the regressors, their squares and their products")
                                .convention(
                                        "Terms that repeat others, such as the square of a dummy, are dropped and do not count in `df`.")
                                .inR(
                                        "`lmtest::bptest(m, ~ x * z + I(x^2) + I(z^2))`; after a weighted fit, `m` is `lm(I(sqrt(w) * y) ~ 0 + I(sqrt(w) * X))`, with the constant in `X`")
                                .does(DiagnosticFunctions::white),
                        Builtin.named(
                                        "first_stage",
                                        "The F test that the excluded instruments do not explain a regressor.")
                                .takes("fit", IV_FIT)
                                .optional("regressor", "the endogenous regressor; it may be left out if there is one")
                                .with(TestValue::documented)
                                .field("fit", "the first-stage regression")
                                .slips(TestSlips::ofFirstStage)
                                .convention("It uses the fit's kind of covariance, so it is robust after a robust fit.")
                                .inR(AER)
                                .does(DiagnosticFunctions::firstStage),
                        Builtin.named(
                                        "hausman",
                                        "The test that instrumented regressors are exogenous, or that two fits agree.")
                                .takes("fit", IV_FIT + ", or any consistent fit, such as the within estimator")
                                .optional(
                                        "efficient",
                                        "a fit that is efficient if the test's hypothesis holds, such as random effects")
                                .with(TestValue::documented)
                                .slip("first_stage(fit)", "That is the first stage's test for weak instruments.")
                                .slip("sargan(fit)", "That is Sargan's test.")
                                .formula(
                                        "the F test of the first-stage residuals, added to the regression; for two fits, |d'(V - V0)^-1 d| on the slopes that they share, as `plm::phtest`")
                                .convention(
                                        "For one fit this is the regression form of Durbin, Wu and Hausman. It uses the fit's kind of covariance.")
                                .inR(AER)
                                .does(call -> new TestValue(
                                        call.has("efficient")
                                                ? Hausman.test(
                                                        FitValue.read(call, "fit")
                                                                .fit(),
                                                        FitValue.read(call, "efficient")
                                                                .fit())
                                                : onInstruments(call, InstrumentTests::hausman))),
                        WeakInstrumentFunctions.andersonRubin(),
                        Builtin.named("sargan", "Sargan's test of the overidentifying restrictions.")
                                .takes("fit", IV_FIT)
                                .with(TestValue::documented)
                                .slip("hausman(fit)", "That is the Wu-Hausman test.")
                                .slip("first_stage(fit)", "That is the first stage's test for weak instruments.")
                                .slips(TestSlips::ofSargan)
                                .formula("n e'P e / e'e: n R2 from the regression of the residuals on the instruments")
                                .convention(
                                        "It assumes a constant variance, whatever the fit's covariance. The robust form is `j` of `gmm`.")
                                .inR(AER)
                                .does(call -> new TestValue(onInstruments(call, InstrumentTests::sargan)))));
    }

    private static Value vif(Invocation call) {
        LinearFit fit = Regression.read(call, "fit").linear();
        Design regressors = fit.model().regressors();
        double[] factors = LinearFits.charged(call.budget(), fit.model(), regressors.k(), fit::varianceInflation);
        return RecordValue.of(regressors.slopes().stream().map(Variable::name).toList(), factors);
    }

    private static Value breuschPagan(Invocation call) {
        Regression regression = Regression.read(call, "fit");
        LinearFit fit = regression.linear();
        List<Variable> drivers = call.has("on")
                ? drivers(call, regression.sample())
                : fit.model().regressors().slopes();
        return new TestValue(LinearFits.charged(
                call.budget(), fit.model(), drivers.size() + 1, () -> Heteroskedasticity.breuschPagan(fit, drivers)));
    }

    private static List<Variable> drivers(Invocation call, Sample sample) {
        Terms terms = new Terms(true, FormulaTerm.list(call, "on"));
        for (Variable variable : terms.variables()) {
            if (variable.length() != sample.length() || !Double.isFinite(Vectors.sum(sample.take(variable.values())))) {
                throw call.fault("on", "`" + variable.name() + "` must have a value in every row that the fit used.");
            }
        }
        return terms.design(sample, call.budget()).slopes();
    }

    private static Value white(Invocation call) {
        LinearFit fit = Regression.read(call, "fit").linear();
        double k = fit.model().regressors().slopes().size();
        return new TestValue(LinearFits.charged(
                call.budget(), fit.model(), (k + 1) * (k + 2) / 2, () -> Heteroskedasticity.white(fit)));
    }

    private static Value firstStage(Invocation call) {
        Regression regression = Regression.read(call, "fit");
        InstrumentTests.FirstStage stage = onInstruments(
                call,
                tests -> call.has("regressor")
                        ? tests.firstStage(regression
                                .coefficients()
                                .names()
                                .get(CoefficientNames.indexOf(call, "regressor", regression.coefficients())))
                        : tests.firstStage());
        return new TestValue(stage.test())
                .with("fit", () -> LinearFits.value("First stage", stage.fit(), regression.sample()));
    }

    private static <T> T onInstruments(Invocation call, Function<InstrumentTests, T> test) {
        LinearFit fit = FitValue.read(call, "fit", Regression.class, IV_FIT).linear();
        Design instruments = fit.instruments().orElseThrow(() -> call.fault("fit", "This needs " + IV_FIT + "."));
        return LinearFits.charged(
                call.budget(),
                fit.model(),
                2 * fit.coefficients().k() + instruments.k(),
                () -> test.apply(new InstrumentTests(fit)));
    }
}
