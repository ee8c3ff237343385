package plim.functions.plot;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import plim.functions.Figure;
import plim.functions.model.FormulaTerm;
import plim.language.Builtin;
import plim.language.Invocation;
import plim.language.Library;
import plim.plot.Chart;
import plim.plot.Charts;
import plim.plot.Labels;
import plim.solver.Design;
import plim.solver.Variable;
import plim.solver.nonparametric.Kernel;
import plim.solver.nonparametric.KernelDensity;
import plim.solver.nonparametric.Window;
import plim.solver.timeseries.Correlogram;

/** Plots, to insert in a prompt or a solution. Rows with a missing value are left out. */
public final class PlotFunctions {
    private static final String SEVERAL = ": one, a list, or a record whose keys name them in the legend";

    /** What sorting and writing one value costs, in steps of the budget. */
    private static final double COST = 500;

    private static final int GRID = 240;
    private static final int MOST_LAGS = 100;

    private PlotFunctions() {}

    public static Library.Chapter chapter() {
        return new Library.Chapter(
                "Plots",
                List.of(
                        plot(
                                Builtin.named("scatter", "A scatter plot, with any fitted lines and curves.")
                                        .takes("x", "the horizontal column")
                                        .takes("y", "the vertical column")
                                        .optional("lines", "linear fits that have `x` as a regressor" + SEVERAL)
                                        .optional("curves", "columns of fitted values" + SEVERAL)
                                        .optional(
                                                "at", "the points at which the `curves` were worked out, if not at `x`")
                                        .convention(
                                                "A line holds the fit's other regressors at their means. Terms such as `(x^2)` bend it.")
                                        .inR("plot(x, y); abline(fit)"),
                                "of error bars, or of bands around any `curves`",
                                PlotFunctions::scatter),
                        plot(
                                Builtin.named("plot_series", "Lines over time, or over any other axis.")
                                        .takes("y", "columns" + SEVERAL)
                                        .optional("x", "the horizontal values; 1, 2, ... if left out")
                                        .convention("Values are joined in their order. A missing value leaves a gap.")
                                        .inR("matplot(x, y, type = \"l\")"),
                                "of shaded bands",
                                PlotFunctions::series),
                        plot(
                                Builtin.named("histogram", "A histogram of counts.")
                                        .takes("x", "a column")
                                        .optional("bins", "about how many bins; 2 n^(1/3) if left out")
                                        .convention("Edges are round numbers, and a bin includes its left edge.")
                                        .inR("hist(x, right = FALSE)"),
                                PlotFunctions::histogram),
                        plot(
                                Builtin.named("density", "Plots kernel estimates of densities.")
                                        .takes("x", "columns" + SEVERAL)
                                        .optional("h", "the bandwidth; 1.06 sd n^(-1/5) if left out")
                                        .convention("The kernel is Gaussian. For the estimate at a point, use `kde`.")
                                        .inR("plot(density(x, bw = h))"),
                                PlotFunctions::density),
                        plot(
                                Builtin.named("correlogram", "Plots the autocorrelations of a series.")
                                        .takes("x", "a column")
                                        .optional("lags", "the last lag; 10 log10(n) if left out")
                                        .optional("partial", "false", "whether to plot partial autocorrelations")
                                        .convention(
                                                "The bars are the values of `acf` or `pacf`, from lag 1. The band is ±1.96 / sqrt(n).")
                                        .inR("acf(x, lag.max = lags)"),
                                PlotFunctions::correlogram),
                        plot(EstimatePlots.coefficientsManual(), EstimatePlots::coefficients),
                        plot(EstimatePlots.eventsManual(), EstimatePlots::events)));
    }

    private static Builtin plot(Builtin.Draft draft, Function<Invocation, String> svg) {
        return drawing(labelled(draft), svg);
    }

    private static Builtin plot(Builtin.Draft draft, String limits, Function<Invocation, String> svg) {
        return drawing(
                labelled(draft)
                        .optional("lower", "the lower ends " + limits + ": a column for each series")
                        .optional("upper", "their upper ends"),
                svg);
    }

    private static Builtin.Draft labelled(Builtin.Draft draft) {
        return draft.optional("title", "a text above the plot")
                .optional("xlabel", "the name of the horizontal axis")
                .optional("ylabel", "the name of the vertical axis");
    }

    private static Builtin drawing(Builtin.Draft draft, Function<Invocation, String> svg) {
        return draft.does(call -> {
            Figure figure = new Figure(svg.apply(call));
            call.budget().allocate(figure.svg().length() / 4.0);
            return figure;
        });
    }

    private static String scatter(Invocation call) {
        double[] x = data(call, "x");
        List<PlottedSeries> points = PlottedSeries.of(call, "y");
        Chart chart = new Chart("Scatter plot", labels(call, name(call, "x"), onlyName(points)));
        List<PlottedSeries> curves = PlottedSeries.of(call, "curves");
        List<SeriesLimits> limits = SeriesLimits.of(call, curves.isEmpty() ? points : curves);
        for (int i = 0; i < points.size(); i++) {
            chart.points(
                    points.size() == 1 ? "" : points.get(i).name(),
                    x,
                    points.get(i).numbers(x));
            if (curves.isEmpty() && !limits.isEmpty()) {
                limits.get(i).drawBars(chart, x);
            }
        }
        for (PlottedSeries line : PlottedSeries.of(call, "lines")) {
            line.drawCurve(chart, x, FittedLine.heights(call, line));
        }
        double[] at = call.has("at") ? data(call, "at") : x;
        for (int i = 0; i < curves.size(); i++) {
            curves.get(i).drawCurve(chart, at, curves.get(i).numbers(at));
            if (!limits.isEmpty()) {
                limits.get(i)
                        .drawBand(
                                chart,
                                at,
                                PlottedSeries.leftToRight(at, curves.get(i).numbers(at)));
            }
        }
        return chart.svg();
    }

    private static String series(Invocation call) {
        List<PlottedSeries> lines = PlottedSeries.of(call, "y");
        Chart chart = new Chart("Line plot", labels(call, call.has("x") ? name(call, "x") : "Period", onlyName(lines)));
        List<SeriesLimits> limits = SeriesLimits.of(call, lines);
        for (int i = 0; i < lines.size(); i++) {
            PlottedSeries line = lines.get(i);
            double[] x = call.has("x")
                    ? call.vector("x")
                    : IntStream.rangeClosed(1, line.numbers().length)
                            .asDoubleStream()
                            .toArray();
            call.budget().spend(COST * x.length);
            chart.line(lines.size() == 1 ? "" : line.name(), x, line.numbers(x));
            if (!limits.isEmpty()) {
                limits.get(i).drawBand(chart, x, IntStream.range(0, x.length).toArray());
            }
        }
        return chart.svg();
    }

    private static String histogram(Invocation call) {
        Labels labels = labels(call, name(call, "x"), "Count");
        double[] x = data(call, "x");
        return call.has("bins") ? Charts.histogram(labels, x, call.integer("bins", 1)) : Charts.histogram(labels, x);
    }

    private static String density(Invocation call) {
        List<PlottedSeries> samples = PlottedSeries.of(call, "x");
        Chart chart = new Chart("Density", labels(call, onlyName(samples), "Density"));
        for (PlottedSeries sample : samples) {
            call.budget().spend(COST * GRID / 10 * sample.numbers().length);
            double[] x = Arrays.stream(sample.numbers())
                    .filter(Double::isFinite)
                    .sorted()
                    .toArray();
            if (x.length == 0 || x[0] == x[x.length - 1]) {
                throw sample.fault("needs at least two different values to have a density.");
            }
            Variable variable = new Variable(sample.name(), x);
            double h = call.has("h") ? call.number("h") : KernelDensity.silverman(variable);
            KernelDensity estimate =
                    new KernelDensity(Design.of(x.length, List.of(variable)), Window.of(Kernel.GAUSSIAN, h));
            double step = (x[x.length - 1] - x[0] + 6 * h) / GRID;
            double[] grid = IntStream.rangeClosed(0, GRID)
                    .mapToDouble(i -> x[0] - 3 * h + i * step)
                    .toArray();
            chart.area(
                    samples.size() == 1 ? "" : sample.name(),
                    grid,
                    Arrays.stream(grid).map(at -> estimate.at(at).value()).toArray());
        }
        return chart.svg();
    }

    private static String correlogram(Invocation call) {
        double[] x = data(call, "x");
        long n = Arrays.stream(x).filter(Double::isFinite).count();
        int lags = call.has("lags")
                ? call.integer("lags", 1)
                : (int) Math.max(1, Math.min(n - 1.0, 10 * StrictMath.log10((double) n)));
        if (lags > MOST_LAGS) {
            throw call.fault("lags", "A correlogram can show " + MOST_LAGS + " lags at most.");
        }
        call.budget().spend((double) lags * (x.length + lags * lags));
        boolean partial = call.flag("partial");
        Correlogram correlogram = Correlogram.of(new Variable(name(call, "x"), x), lags);
        return Charts.correlogram(
                labels(call, "Lag", partial ? "Partial autocorrelation" : "Autocorrelation"),
                IntStream.rangeClosed(1, lags)
                        .mapToDouble(partial ? correlogram::partial : correlogram::at)
                        .toArray(),
                correlogram.n());
    }

    private static double[] data(Invocation call, String parameter) {
        double[] values = call.vector(parameter);
        call.budget().spend(COST * values.length);
        if (Arrays.stream(values).noneMatch(Double::isFinite)) {
            throw call.fault(parameter, "There is nothing to plot: every value is missing.");
        }
        return values;
    }

    static Labels labels(Invocation call, String x, String y) {
        return new Labels(text(call, "title", ""), text(call, "xlabel", x), text(call, "ylabel", y));
    }

    private static String text(Invocation call, String parameter, String fallback) {
        return call.has(parameter) ? call.text(parameter) : fallback;
    }

    private static String name(Invocation call, String parameter) {
        return FormulaTerm.nameOf(call.expr(parameter));
    }

    /** One series is named on its axis, and several in the legend. */
    private static String onlyName(List<PlottedSeries> series) {
        return series.size() == 1 ? series.get(0).name() : "";
    }
}
