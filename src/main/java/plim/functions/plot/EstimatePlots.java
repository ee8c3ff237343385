package plim.functions.plot;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import plim.functions.model.CoefficientNames;
import plim.functions.model.FitValue;
import plim.functions.model.FormulaTerm;
import plim.language.Builtin;
import plim.language.Expr;
import plim.language.Invocation;
import plim.language.Numerals;
import plim.language.Structure;
import plim.language.Value;
import plim.language.Values;
import plim.plot.Chart;
import plim.plot.CoefficientChart;
import plim.plot.PlottedEstimate;
import plim.solver.Coefficients;
import plim.solver.Estimate;

/** Plots of estimates with their confidence intervals. */
final class EstimatePlots {
    private static final int MOST_TERMS = 40;
    private static final List<String> EVENT_COLUMNS = List.of("after", "value", "se");

    private EstimatePlots() {}

    static Builtin.Draft coefficientsManual() {
        return Builtin.named("plot_coef", "Plots coefficients with their confidence intervals.")
                .takes("fits", "fitted models: one, a list, or a record whose keys name them in the legend")
                .optional("terms", "a list of the terms to show; all but the constant if left out")
                .optional("level", "0.95", "the confidence level")
                .convention("The intervals are those of `ci`.")
                .inR("fixest::coefplot(fit)");
    }

    static Builtin.Draft eventsManual() {
        return Builtin.named(
                        "plot_events", "Plots an event study: effects and their intervals by time since the event.")
                .takes(
                        "study",
                        "a result of `staggered`, a record of the columns `after`, `value` and `se`, or a fit with `terms`")
                .optional("terms", "a list of the fit's leads and lags")
                .optional("periods", "the time since the event of each term")
                .optional("base", "the period that was left out, to be drawn at zero")
                .optional("level", "0.95", "the confidence level")
                .convention("Intervals are pointwise. A dashed line stands just before period 0.")
                .inR("fixest::iplot(fit)");
    }

    static String coefficients(Invocation call) {
        List<PlottedSeries> fits = PlottedSeries.of(call, "fits");
        List<String> known = fits.stream()
                .flatMap(fit -> coefficients(fit).names().stream())
                .distinct()
                .toList();
        List<String> terms = call.has("terms")
                ? terms(call, known).stream().distinct().toList()
                : known.stream()
                        .filter(term -> known.size() == 1 || !term.equals("const"))
                        .toList();
        if (terms.size() > MOST_TERMS) {
            throw call.fault("terms", "A plot can show " + MOST_TERMS + " terms. Choose them with `terms`.");
        }
        List<CoefficientChart.Model> models = new ArrayList<>();
        for (PlottedSeries fit : fits) {
            Coefficients own = coefficients(fit);
            Map<String, PlottedEstimate> estimates = new HashMap<>();
            terms.stream()
                    .filter(own.names()::contains)
                    .forEach(term -> estimates.put(
                            term, plotted(call, own.get(own.names().indexOf(term)))));
            models.add(new CoefficientChart.Model(fits.size() == 1 ? "" : fit.name(), estimates));
        }
        return CoefficientChart.svg(PlotFunctions.labels(call, withInterval(call, "Estimate"), ""), terms, models);
    }

    static String events(Invocation call) {
        TreeMap<Double, PlottedEstimate> effects = new TreeMap<>();
        if (call.has("terms") || call.has("periods")) {
            addTerms(call, effects);
        } else {
            addColumns(call, effects);
        }
        if (call.has("base")) {
            add(call, effects, "base", call.number("base"), new PlottedEstimate(0, 0, 0));
        }
        double[] periods =
                effects.keySet().stream().mapToDouble(Double::doubleValue).toArray();
        double lastBefore =
                DoubleStream.of(periods).filter(period -> period < 0).max().orElse(-1);
        return new Chart(
                        "Event study",
                        PlotFunctions.labels(call, "Periods since the event", withInterval(call, "Effect")))
                .points("", periods, each(effects, PlottedEstimate::value))
                .errorBars(periods, each(effects, PlottedEstimate::lower), each(effects, PlottedEstimate::upper))
                .event(Math.max(-1, lastBefore) / 2)
                .svg();
    }

    private static void addTerms(Invocation call, Map<Double, PlottedEstimate> effects) {
        if (!call.has("terms") || !call.has("periods")) {
            throw call.fault("periods", "Give both `terms` and `periods`.");
        }
        Coefficients all = FitValue.read(call, "study").fit().coefficients();
        List<String> terms = terms(call, all.names());
        double[] periods = call.vector("periods");
        if (periods.length != terms.size()) {
            throw call.fault(
                    "periods", "Give one period for each term: " + terms.size() + ", not " + periods.length + ".");
        }
        for (int i = 0; i < periods.length; i++) {
            add(
                    call,
                    effects,
                    "periods",
                    periods[i],
                    plotted(call, all.get(all.names().indexOf(terms.get(i)))));
        }
    }

    private static void addColumns(Invocation call, Map<Double, PlottedEstimate> effects) {
        Value study = call.value("study");
        Value events = study instanceof Structure whole ? whole.field("events").orElse(study) : study;
        if (!(events instanceof Structure table && table.fieldNames().containsAll(EVENT_COLUMNS))) {
            throw call.fault(
                    "study",
                    "This needs a result of `staggered`, a record of `after`, `value` and `se`, or a fit with its `terms` and `periods`.");
        }
        double[] after = Values.vector(table.fieldOrMissing("after"));
        double[] value = Values.vector(table.fieldOrMissing("value"));
        double[] se = Values.vector(table.fieldOrMissing("se"));
        if (value.length != after.length || se.length != after.length) {
            throw call.fault("study", "`after`, `value` and `se` must be equally long.");
        }
        for (int i = 0; i < after.length; i++) {
            add(call, effects, "study", after[i], plotted(call, Estimate.normal(value[i], se[i])));
        }
    }

    private static void add(
            Invocation call,
            Map<Double, PlottedEstimate> effects,
            String parameter,
            double period,
            PlottedEstimate effect) {
        if (!Double.isFinite(period)) {
            throw call.fault(parameter, "A period is missing.");
        }
        // Adding zero turns -0 into 0.
        if (effects.put(period + 0.0, effect) != null) {
            throw call.fault(parameter, "The period " + Numerals.significant(period, 6) + " is given twice.");
        }
    }

    /** Terms are written as in the formula, or in quotes. */
    private static List<String> terms(Invocation call, List<String> known) {
        Expr list = call.expr("terms");
        List<String> terms = (list instanceof Expr.ListOf written ? written.items() : List.of(list))
                .stream()
                        .map(term -> term instanceof Expr.Quoted quoted ? quoted.text() : FormulaTerm.nameOf(term))
                        .toList();
        for (String term : terms) {
            if (!known.contains(term)) {
                throw call.fault("terms", CoefficientNames.unknown(term, known));
            }
        }
        return terms;
    }

    private static Coefficients coefficients(PlottedSeries fit) {
        if (!(fit.value() instanceof FitValue model)) {
            throw fit.fault("is not a fitted model.");
        }
        return model.fit().coefficients();
    }

    private static PlottedEstimate plotted(Invocation call, Estimate estimate) {
        call.budget().spend(5_000);
        Estimate.Interval interval = estimate.interval(call.number("level"));
        return new PlottedEstimate(estimate.value(), interval.lower(), interval.upper());
    }

    private static String withInterval(Invocation call, String noun) {
        return noun + " and " + Numerals.significant(100 * call.number("level"), 4) + "% interval";
    }

    private static double[] each(Map<Double, PlottedEstimate> effects, ToDoubleFunction<PlottedEstimate> part) {
        return effects.values().stream().mapToDouble(part).toArray();
    }
}
