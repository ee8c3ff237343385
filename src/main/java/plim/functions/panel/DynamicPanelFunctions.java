package plim.functions.panel;

import java.util.List;
import java.util.stream.Stream;
import plim.functions.model.FitValue;
import plim.functions.model.FormulaSlips;
import plim.functions.model.Frame;
import plim.functions.model.Resampling;
import plim.functions.model.Subset;
import plim.functions.model.Terms;
import plim.functions.model.TestValue;
import plim.language.Builtin;
import plim.language.Expr;
import plim.language.Invocation;
import plim.language.RecordValue;
import plim.language.Value;
import plim.solver.Design;
import plim.solver.Estimate;
import plim.solver.Sample;
import plim.solver.Variable;
import plim.solver.panel.ArellanoBond;
import plim.solver.panel.Panel;

/** Panels in which the outcome's lags are regressors. */
final class DynamicPanelFunctions {
    private DynamicPanelFunctions() {}

    static Builtin arellanoBond() {
        return Builtin.named("arellano_bond", "A dynamic panel, by GMM on first differences.")
                .takes(
                        "model",
                        "`y ~ exogenous regressors`, or `y ~ 1`; the outcome's lags are added as `lag1` and so on")
                .takes("unit", "the label of each row's unit")
                .takes("time", "each row's period")
                .optional("steps", "1", "1 or 2")
                .optional("lags", "1", "how many lags of the outcome are regressors")
                .optional("depth", "the longest lag of the outcome that is an instrument; all, if left out")
                .optional("collapse", "false", "whether all periods share one instrument for each lag")
                .optional("time_effects", "false", "whether each period has an effect")
                .optional("robust", "true", "errors clustered by unit, with Windmeijer's correction after two steps")
                .with(Subset::where)
                .with(FitValue::documented)
                .field("j", "Hansen's test of the overidentifying restrictions")
                .field(
                        "ar1",
                        "the test of serial correlation in the differenced errors, with a normal `stat` and `p`; `ar2` likewise")
                .field("instruments", "their number; `units` likewise, and `n` counts the differenced equations")
                .field("resid", "the differenced residuals, aligned with the data")
                .formula(
                        "the outcome's lags from the second on are instruments for each period's difference, and so is the change in each regressor")
                .inR(
                        "summary(plm::pgmm(y ~ lag(y, 1:lags) + x | lag(y, 2:99), effect = \"individual\", model = \"onestep\"), robust = TRUE)")
                .slip("steps = 1", "That is the one-step estimator.")
                .slip("steps = 2", "That is the two-step estimator.")
                .slip(
                        "robust = false",
                        "Those standard errors are not robust, and after two steps they lack Windmeijer's correction.")
                .slip("robust = true", "Those are the robust standard errors.")
                .slip("time_effects = true", "That has an effect for each period, the default of R's `pgmm`.")
                .slip("time_effects = false", "That leaves out the periods' effects.")
                .slip("collapse = not collapse", "Check whether the instruments are collapsed.")
                .slip("depth = none", "That uses every lag as an instrument.")
                .slips(FormulaSlips::of)
                .does(DynamicPanelFunctions::estimate);
    }

    private static ArellanoBond.Options options(Invocation call) {
        int steps = call.integer("steps", 1);
        if (steps > 2) {
            throw call.fault("steps", "`steps` must be 1 or 2.");
        }
        return new ArellanoBond.Options(
                call.integer("lags", 1),
                call.has("depth") ? call.integer("depth", 2) : Integer.MAX_VALUE,
                call.flag("collapse"),
                call.flag("time_effects"),
                steps == 2,
                call.flag("robust"));
    }

    private static Value estimate(Invocation call) {
        Expr.Model written = Frame.withoutBar(call, "model");
        Variable outcome = Frame.response(call, written);
        Terms terms = new Terms(true, Terms.read(call, written.body()).terms());
        Variable unit = PanelFunctions.labels(call, "unit");
        Variable time = PanelFunctions.labels(call, "time");
        // A row that lacks a regressor is kept, since its outcome is still a lag and an instrument for later rows.
        Subset subset = new Subset(call, List.of(outcome, unit, time));
        Sample sample = subset.sample();
        Sample complete = new Subset(
                        call,
                        Stream.concat(Stream.of(outcome, unit, time), terms.variables().stream())
                                .toList())
                .sample();
        Design x = Design.of(
                sample.n(),
                terms.design(complete, call.budget()).slopes().stream()
                        .map(column -> column.with(sample.take(complete.spread(column.values()))))
                        .toList());
        Variable y = sample.take(outcome);
        Panel panel = PanelFunctions.of(call, sample, unit, time);
        ArellanoBond.Options options = options(call);
        double periods = panel.times().length;
        double depth = Math.min(periods, options.depth());
        double instruments = x.k() + periods + (options.collapsed() ? depth : depth * (periods - depth / 2));
        call.budget().allocate(6 * instruments * instruments + sample.n() * (2 * depth + 4 * (x.k() + periods)));
        ArellanoBond fit = new ArellanoBond(y, x, panel, options, call.budget()::spend);
        FitValue value =
                new FitValue((options.twoSteps() ? "Two-step" : "One-step") + " Arellano-Bond: " + y.name(), fit);
        value.fields()
                .add("j", () -> new TestValue(fit.j()))
                .add("ar1", () -> serialCorrelation(fit, 1))
                .add("ar2", () -> serialCorrelation(fit, 2))
                .number("instruments", fit::instruments)
                .number("units", fit::units)
                .column("resid", sample, fit::residuals);
        value.resampled(() -> Resampling.of(
                        fit,
                        fit,
                        subset,
                        (resample, effort) -> new ArellanoBond(
                                        resample.take(y),
                                        resample.take(x),
                                        PanelFunctions.resampled(panel, sample.take(time), resample, effort),
                                        options,
                                        effort)
                                .coefficients()
                                .values())
                .byUnit(panel.units()));
        return value.note(() -> fit.units() + " units, " + fit.instruments() + " instruments")
                .note(() -> "Standard errors: "
                        + (!options.robust()
                                ? "classical"
                                : options.twoSteps() ? "Windmeijer's" : "clustered by " + unit.name()));
    }

    private static Value serialCorrelation(ArellanoBond fit, int lag) {
        Estimate covariance = fit.serialCovariance(lag);
        return RecordValue.of(List.of("stat", "p"), covariance.t(), covariance.p());
    }
}
