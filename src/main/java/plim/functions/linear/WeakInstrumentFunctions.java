package plim.functions.linear;

import java.util.List;
import plim.functions.model.FitValue;
import plim.functions.model.FormulaSlips;
import plim.functions.model.Frame;
import plim.functions.model.IntervalUnion;
import plim.functions.model.TestValue;
import plim.language.Builtin;
import plim.language.Invocation;
import plim.language.Numerals;
import plim.language.Slip;
import plim.language.Value;
import plim.solver.Covariance;
import plim.solver.Design;
import plim.solver.Estimate;
import plim.solver.algebra.Vectors;
import plim.solver.linear.AndersonRubin;
import plim.solver.linear.Iv;
import plim.solver.linear.Liml;
import plim.solver.linear.LinearFit;
import plim.solver.linear.LinearModel;

/** What still works when instruments are weak or many. */
final class WeakInstrumentFunctions {
    private WeakInstrumentFunctions() {}

    static Builtin liml() {
        return Builtin.named("liml", "Limited-information maximum likelihood.")
                .takes("model", "as for `iv`")
                .optional("fuller", "0", "Fuller's constant: kappa is lowered by it over n - l")
                .with(RegressionFunctions::options)
                .field("kappa", "the least variance ratio, after Fuller's correction")
                .formula(
                        "b = (X'(I - kappa M) X)^-1 X'(I - kappa M) y, with M = I - Z (Z'Z)^-1 Z'; `s2` divides by n - k")
                .inR("ivmodel::LIML(ivmodel(Y, D, Z, X))")
                .slips(call -> List.of(new Slip(
                        "That is two-stage least squares, not LIML.",
                        () -> fit(call, (model, z, covariance) -> new Liml(Iv.fit(model, z, covariance), 1)))))
                .slips(FormulaSlips::of)
                .slip("fuller = 1", "That has Fuller's correction.")
                .slip("fuller = 0", "That leaves out Fuller's correction.")
                .does(call -> {
                    double fuller = call.number("fuller");
                    if (!(fuller >= 0 && Double.isFinite(fuller))) {
                        throw call.fault("fuller", "`fuller` cannot be negative or infinite. It is usually 1 or 4.");
                    }
                    return fit(call, (model, z, covariance) -> Liml.of(model, z, fuller, covariance));
                });
    }

    private interface KClass {
        Liml fit(LinearModel model, Design instruments, Covariance covariance);
    }

    private static Value fit(Invocation call, KClass estimator) {
        Frame frame = Frame.readInstrumented(call, "model");
        LinearModel model = frame.linearModel();
        Design instruments = frame.instruments().orElseThrow();
        Covariance covariance = frame.subset().covariance(call, Covariance.CLASSICAL);
        Liml liml = LinearFits.charged(
                call.budget(),
                model,
                2 * model.regressors().k() + instruments.k(),
                () -> estimator.fit(model, instruments, covariance));
        FitValue value = LinearFits.value("LIML", liml.fit(), frame);
        value.fields().number("kappa", liml::kappa);
        value.resampled(() -> LinearFits.instrumented(
                liml.fit(),
                frame,
                (rows, z) -> estimator.fit(rows, z, Covariance.CLASSICAL).fit()));
        return value.note(() -> "kappa = " + Numerals.significant(liml.kappa(), 6));
    }

    static Builtin andersonRubin() {
        return Builtin.named("anderson_rubin", "Anderson and Rubin's test of a value, or else their confidence set.")
                .takes("fit", "a fit from `iv` or `liml`")
                .optional("value", "the coefficient of each instrumented regressor, to be tested")
                .optional("level", "0.95", "the set's coverage")
                .with(TestValue::documented)
                .with(IntervalUnion::documented)
                .formula(
                        "the F test, with the fit's kind of covariance, that the excluded instruments do not explain y - x value; the set holds the values that it does not reject")
                .inR("ivmodel::AR.test(ivmodel(Y, D, Z, X), beta0 = value)")
                .slips(call -> call.has("value")
                        ? List.of()
                        : List.of(
                                new Slip(
                                        "That is the Wald interval, which is not valid when the instruments are weak.",
                                        () -> waldInterval(call)),
                                call.slip("level = 0.95", "That is the 95% set."),
                                call.slip(
                                        "level = 1 - (1 - level) / 2",
                                        "That halves the test's size, but an F test rejects in one tail only.")))
                .does(WeakInstrumentFunctions::testOrSet);
    }

    private static LinearFit instrumented(Invocation call) {
        String wanted = "a fit from `iv` or `liml`";
        LinearFit fit = FitValue.read(call, "fit", Regression.class, wanted).linear();
        if (fit.instruments().isEmpty()) {
            throw call.fault("fit", "This needs " + wanted + ".");
        }
        return fit;
    }

    private static Value testOrSet(Invocation call) {
        LinearFit fit = instrumented(call);
        if (call.has("value") && call.has("level")) {
            throw call.fault("level", "Give `value` for a test or `level` for a set, not both.");
        }
        if (call.has("value") && !Double.isFinite(Vectors.sum(call.vector("value")))) {
            throw call.fault("value", "`value` is missing or infinite.");
        }
        double instruments = fit.instruments().orElseThrow().k();
        call.budget().spend(300 * instruments * instruments * instruments);
        return LinearFits.<Value>charged(
                call.budget(),
                fit.model(),
                2 * instruments,
                () -> call.has("value")
                        ? new TestValue(new AndersonRubin(fit).test(call.vector("value")))
                        : union(new AndersonRubin(fit).confidenceSet(call.number("level"))));
    }

    private static Value waldInterval(Invocation call) {
        LinearFit fit = instrumented(call);
        return union(List.of(fit.coefficients()
                .get(new AndersonRubin(fit).regressors().get(0))
                .interval(call.number("level"))));
    }

    private static IntervalUnion union(List<Estimate.Interval> intervals) {
        return new IntervalUnion(intervals.stream()
                .map(interval -> new IntervalUnion.Piece(interval.lower(), interval.upper()))
                .toList());
    }
}
