package plim.functions.panel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import plim.functions.linear.LinearFits;
import plim.functions.model.Fields;
import plim.functions.model.FitValue;
import plim.functions.model.FormulaSlips;
import plim.functions.model.FormulaTerm;
import plim.functions.model.Frame;
import plim.functions.model.Resampling;
import plim.functions.model.Subset;
import plim.language.Builtin;
import plim.language.Column;
import plim.language.Invocation;
import plim.language.Library;
import plim.language.Scalar;
import plim.language.Slip;
import plim.language.Text;
import plim.language.Value;
import plim.solver.Covariance;
import plim.solver.Effort;
import plim.solver.Groups;
import plim.solver.Sample;
import plim.solver.Variable;
import plim.solver.linear.LinearModel;
import plim.solver.panel.Panel;
import plim.solver.panel.PanelFit;
import plim.solver.resampling.Resample;

/** The chapter on panels, and their linear estimators. */
public final class PanelFunctions {
    private PanelFunctions() {}

    public static Library.Chapter chapter() {
        return new Library.Chapter(
                "Panels",
                List.of(
                        panel(),
                        DynamicPanelFunctions.arellanoBond(),
                        StaggeredValue.staggered(),
                        StaggeredValue.effect()));
    }

    private static Builtin panel() {
        return Builtin.named("panel", "The within, between, random effects, first-difference or pooled estimator.")
                .takes("model", "a formula as for `ols`")
                .takes("unit", "the label of each row's unit")
                .optional("time", "each row's period; if left out, a unit's rows are in time order")
                .optional(
                        "method",
                        "\"within\"",
                        "or `\"between\"`, `\"random\"`, `\"pooled\"` or `\"fd\"`, which differences across gaps as plm does; `\"fd-adjacent\"` does not, as Stata")
                .optional(
                        "time_effects", "false", "whether the within estimator also removes an effect for each period")
                .with(Subset::covariances)
                .with(Subset::where)
                .with(FitValue::documented)
                .field("units", "the number of units")
                .field("ssr", "that of the transformed regression; `df`, `s2`, `r2` and `resid` likewise")
                .field(
                        "theta",
                        "for random effects, the share of a unit's mean that is taken out; a column if units differ in their rows")
                .field("unit_variance", "for random effects, that of u; `error_variance` is that of e")
                .formula(
                        "y = x'b + u + e. Random effects use Swamy and Arora's variances, and normal inference. First differences keep an intercept unless the formula has none. With clusters, k counts no effects")
                .inR(
                        "`plm::plm(model, index = c(unit, time), model = method)`; for clusters, `vcovHC(fit, type = \"sss\")`")
                .slips(PanelFunctions::otherMethods)
                .slip("time_effects = not time_effects", "Check whether the model has an effect for each period.")
                .slips(call -> call.has("cluster")
                        ? List.of()
                        : List.of(
                                call.slip("cluster = unit, vcov = none", "That clusters the standard errors by unit.")))
                .slips(FormulaSlips::of)
                .does(PanelFunctions::estimate);
    }

    private static List<Slip> otherMethods(Invocation call) {
        List<Slip> slips = new ArrayList<>();
        for (PanelFit.Method method : PanelFit.Method.values()) {
            String cause = "That is "
                    + switch (method) {
                        case WITHIN -> "the within estimator.";
                        case BETWEEN -> "the between estimator, on the units' means.";
                        case RANDOM -> "the random effects estimator.";
                        case FD -> "first differences, taken across any gaps, as in plm.";
                        case FD_ADJACENT -> "first differences of adjacent periods only, as in Stata.";
                        case POOLED -> "pooled least squares, which ignores the units' effects.";
                    };
            slips.add(new Slip(
                    cause,
                    () -> call.rerun()
                            .with("method", new Text(method.name()))
                            .without("time_effects")
                            .run()));
        }

        return slips;
    }

    /** The column of an argument that labels the rows. */
    static Variable labels(Invocation call, String parameter) {
        return FormulaTerm.read(call, call.expr(parameter)).variable();
    }

    /** The panel of a sample's rows. */
    static Panel of(Invocation call, Sample sample, Variable unit, Variable time) {
        call.budget().allocate(8.0 * sample.n());
        call.budget().spend(500.0 * sample.n());
        return new Panel(sample.take(unit), sample.take(time));
    }

    /** In a resample, each copy of a unit is a unit of its own. */
    static Panel resampled(Panel panel, Variable time, Resample resample, Effort effort) {
        effort.spend(500L * time.length());
        return new Panel(resample.relabel(panel.units()), resample.take(time));
    }

    private static Value estimate(Invocation call) {
        Variable unit = labels(call, "unit");
        Variable time = call.has("time")
                ? labels(call, "time")
                : new Variable(
                        "row",
                        IntStream.range(0, unit.length()).asDoubleStream().toArray());
        PanelFit.Method method = call.choice("method", PanelFit.Method.class);
        boolean timeEffects = call.flag("time_effects");
        if (timeEffects && (method != PanelFit.Method.WITHIN || !call.has("time"))) {
            throw call.fault(
                    "time_effects",
                    "`time_effects` needs the within estimator and `time`. For the others, add a term such as `factor(year)`.");
        }
        Frame frame = Frame.read(call, "model", unit, time);
        Sample sample = frame.sample();
        Panel panel = of(call, sample, unit, time);
        LinearModel model =
                frame.linearModel().absorbing(timeEffects ? List.of(Groups.of(sample.take(time))) : List.of());
        Covariance covariance = frame.subset().covariance(call, Covariance.CLASSICAL);
        LinearModel sized = timeEffects
                ? model.absorbing(List.of(panel.units(), model.fixed().get(0)))
                : model;
        long columns = 2L * model.regressors().k() + 2;
        PanelFit fit = LinearFits.charged(
                call.budget(), sized, (double) columns, () -> new PanelFit(model, panel, method, covariance));
        FitValue value = value(fit, frame, panel).note(() -> "Standard errors: " + covariance.label());
        value.resampled(() -> Resampling.of(fit, fit, frame.subset(), (resample, effort) -> {
                    effort.spend(4 * columns * columns * sample.n());
                    return new PanelFit(
                                    resample.take(model),
                                    resampled(panel, sample.take(time), resample, effort),
                                    method,
                                    Covariance.CLASSICAL)
                            .coefficients()
                            .values();
                })
                .byUnit(panel.units())
                .withResidualsOf(fit.regression()));
        return value;
    }

    private static FitValue value(PanelFit fit, Frame frame, Panel panel) {
        String method = switch (fit.method()) {
            case WITHIN -> "Within estimator";
            case BETWEEN -> "Between estimator";
            case RANDOM -> "Random effects";
            case FD, FD_ADJACENT -> "First differences";
            case POOLED -> "Pooled least squares";
        };
        FitValue value = new FitValue(method + ": " + frame.outcome().name(), fit);
        Fields fields = value.fields()
                .number("units", panel.units()::count)
                .number("df", fit.regression()::df)
                .number("ssr", fit.regression()::ssr)
                .number("s2", fit.regression()::s2)
                .number("r2", fit::r2)
                .column("resid", frame.sample(), fit::residuals);
        fit.randomEffects()
                .ifPresent(random -> fields.add(
                                "theta", () -> theta(random.theta().values(), frame.sample()))
                        .number("unit_variance", random::unitVariance)
                        .number("error_variance", random::errorVariance));
        return value.note(
                () -> "Units: " + panel.units().name() + " (" + panel.units().count() + ")");
    }

    private static Value theta(double[] byRow, Sample sample) {
        return Arrays.stream(byRow).allMatch(share -> share == byRow[0])
                ? new Scalar(byRow[0])
                : new Column(sample.spread(byRow));
    }
}
