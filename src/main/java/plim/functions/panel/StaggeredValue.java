package plim.functions.panel;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import plim.functions.linear.LinearFits;
import plim.functions.model.Computed;
import plim.functions.model.EstimateValue;
import plim.functions.model.Estimates;
import plim.functions.model.FitValue;
import plim.functions.model.FormulaTerm;
import plim.functions.model.Resampling;
import plim.functions.model.Subset;
import plim.language.Budget;
import plim.language.Builtin;
import plim.language.Column;
import plim.language.Invocation;
import plim.language.Numerals;
import plim.language.Slip;
import plim.language.Value;
import plim.solver.Coefficients;
import plim.solver.Covariance;
import plim.solver.Effort;
import plim.solver.Groups;
import plim.solver.Sample;
import plim.solver.Variable;
import plim.solver.algebra.Vectors;
import plim.solver.linear.LinearModel;
import plim.solver.linear.Ols;
import plim.solver.panel.Panel;
import plim.solver.panel.Staggered;
import plim.solver.resampling.Resample;

/** A study of staggered adoption: its overall effect, its event study, and what {@code effect} takes from it. */
final class StaggeredValue extends Computed {
    private static final String OVERALL = "effect";

    /** The study's columns on the rows used, and its options. */
    private record Data(
            Variable y,
            Variable first,
            Variable time,
            Panel panel,
            Subset subset,
            Staggered.Control control,
            boolean unbalanced) {
        Staggered study() {
            return new Staggered(
                    y,
                    first,
                    panel,
                    control,
                    unbalanced,
                    subset.clusters().stream().findFirst().orElse(panel.units()));
        }

        Staggered study(Resample resample, Effort effort) {
            Panel drawn = PanelFunctions.resampled(panel, time, resample, effort);
            return new Staggered(resample.take(y), resample.take(first), drawn, control, unbalanced, drawn.units());
        }
    }

    private final Data data;
    private final Staggered study;

    private StaggeredValue(Data data, Budget budget) {
        this.data = data;
        this.study = data.study();
        budget.spend(3.0 * work());
        EstimateValue overall = mean(cell -> cell.after() >= 0);
        overall.fieldNames()
                .forEach(name -> fields.add(name, () -> overall.field(name).orElseThrow()));
        resampled(() -> overall.resampling().orElseThrow());
        double[] after = study.cells().stream()
                .mapToDouble(Staggered.Cell::after)
                .sorted()
                .distinct()
                .toArray();
        fields.number("units", study::units).add("events", () -> events(after));
    }

    static Builtin staggered() {
        return Builtin.named("staggered", "Callaway and Sant'Anna's mean effect under staggered adoption.")
                .takes("y", "the outcome")
                .takes("unit", "the label of each row's unit")
                .takes("time", "each row's period")
                .takes("first", "the period in which the unit is first treated; 0 if never")
                .optional("control", "\"never\"", "compares with the units that are never treated, or `\"not-yet\"`")
                .optional("unbalanced", "false", "whether to keep the units that miss a period")
                .optional("cluster", "labels of groups of whole units")
                .with(Subset::where)
                .with(EstimateValue::documented)
                .field(
                        "events",
                        "the event study as a fit, with terms such as `before2` and `after0`; its columns `after` and `value` hold their times and effects")
                .field("units", "the number used; those treated from the first period are left out")
                .formula(
                        "each cohort's change since its last untreated period, less the controls', averaged by the cohorts' sizes; before adoption, the change since the previous period")
                .inR("did::aggte(did::att_gt(..., bstrap = FALSE), type = \"simple\"), or \"dynamic\" for the events")
                .slip("control = \"never\"", "That compares only with the units that are never treated.")
                .slip("control = \"not-yet\"", "That also compares with the units that are not yet treated.")
                .slips(call -> List.of(new Slip(
                        "That is the two-way fixed effects estimate, which also compares with units that are already treated.",
                        () -> twoWay(read(call), call.budget()))))
                .does(call -> new StaggeredValue(read(call), call.budget()));
    }

    static Builtin effect() {
        return Builtin.named("effect", "The mean effect in some cells of a `staggered` study.")
                .takes("study", "a result of `staggered`")
                .optional("after", "the time since adoption, negative before it, or a list of such times")
                .optional("cohort", "the period of adoption, or a list")
                .optional("time", "the period, or a list")
                .with(EstimateValue::documented)
                .formula(
                        "the cells' mean, weighted by their cohorts' sizes; cells before adoption count only if `after`, or both the others, name them")
                .inR("did::aggte(study, type = \"dynamic\"), \"group\" or \"calendar\"")
                .slips(call -> call.has("after")
                        ? List.of(
                                call.slip(
                                        "after = after - 1",
                                        "That is one period early. The period of adoption is time 0."),
                                call.slip(
                                        "after = after + 1",
                                        "That is one period late. The period of adoption is time 0."))
                        : List.of())
                .does(StaggeredValue::chosen);
    }

    private static Data read(Invocation call) {
        Variable y = FormulaTerm.numeric(call, call.expr("y"));
        Variable unit = PanelFunctions.labels(call, "unit");
        Variable time = FormulaTerm.numeric(call, call.expr("time"));
        Variable first = FormulaTerm.numeric(call, call.expr("first"));
        Variable finite =
                first.with(Vectors.map(first.values(), period -> period == Double.POSITIVE_INFINITY ? 0 : period));
        Subset subset = new Subset(call, List.of(y, unit, time, finite));
        if (subset.clusters().size() > 1) {
            throw call.fault("cluster", "`staggered` clusters in one way.");
        }
        Sample sample = subset.sample();
        Panel panel = PanelFunctions.of(call, sample, unit, time);
        double periods = panel.times().length;
        call.budget().allocate(periods * (3 * panel.units().count() + 4 * periods));
        return new Data(
                sample.take(y),
                sample.take(finite),
                sample.take(time),
                panel,
                subset,
                call.choice("control", Staggered.Control.class),
                call.flag("unbalanced"));
    }

    private static Value chosen(Invocation call) {
        StaggeredValue value = call.as("study", StaggeredValue.class, "a result of `staggered`");
        call.budget().spend((double) value.work());
        boolean named = call.has("after") || (call.has("cohort") && call.has("time"));
        return value.mean(among(call, "after", Staggered.Cell::after)
                .and(among(call, "cohort", Staggered.Cell::cohort))
                .and(among(call, "time", Staggered.Cell::time))
                .and(cell -> named || cell.after() >= 0));
    }

    private static Predicate<Staggered.Cell> among(
            Invocation call, String parameter, ToDoubleFunction<Staggered.Cell> property) {
        if (!call.has(parameter)) {
            return cell -> true;
        }
        double[] wanted = call.vector(parameter);
        return cell -> Arrays.stream(wanted).anyMatch(value -> Math.abs(value - property.applyAsDouble(cell)) < 1e-9);
    }

    private long work() {
        return 100L * study.cells().size() * data.panel.units().count();
    }

    private EstimateValue mean(Predicate<Staggered.Cell> cells) {
        Coefficients effect = study.effects(List.of(OVERALL), List.of(cells));
        EstimateValue value = new EstimateValue(effect.get(0));
        value.resampled(() -> resampling(effect, List.of(cells)));
        return value;
    }

    private Value events(double[] after) {
        List<String> names = Arrays.stream(after)
                .mapToObj(time -> (time < 0 ? "before" : "after")
                        + Numerals.exact(Math.abs(time)).replace('.', '_'))
                .toList();
        List<Predicate<Staggered.Cell>> cells = Arrays.stream(after)
                .<Predicate<Staggered.Cell>>mapToObj(time -> cell -> cell.after() == time)
                .toList();
        Coefficients effects = study.effects(names, cells);
        FitValue value = new FitValue("Event study: " + data.y.name(), new Estimates(effects, study.units()));
        value.fields().add("after", () -> new Column(after)).add("value", () -> new Column(effects.values()));
        value.resampled(() -> resampling(effects, cells));
        return value;
    }

    private Resampling resampling(Coefficients effects, List<Predicate<Staggered.Cell>> cells) {
        return Resampling.of(
                        new Estimates(effects, study.units()), study.scored(cells), data.subset, (resample, effort) -> {
                            effort.spend(work());
                            return data.study(resample, effort)
                                    .effects(effects.names(), cells)
                                    .values();
                        })
                .byUnit(data.panel.units());
    }

    private static Value twoWay(Data data, Budget budget) {
        double[] first = data.first.values();
        Variable treated = new Variable(
                "treated",
                IntStream.range(0, first.length)
                        .mapToDouble(i -> first[i] != 0 && data.time.values()[i] >= first[i] ? 1 : 0)
                        .toArray());
        LinearModel model =
                LinearModel.of(data.y, treated).absorbing(List.of(data.panel.units(), Groups.of(data.time)));
        return new EstimateValue(LinearFits.charged(
                        budget, model, 1, () -> Ols.fit(model, new Covariance.Clustered(data.panel.units())))
                .coefficients()
                .get(0));
    }

    @Override
    public String description() {
        return "a study of staggered adoption";
    }
}
