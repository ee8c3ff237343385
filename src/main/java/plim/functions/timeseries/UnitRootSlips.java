package plim.functions.timeseries;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import plim.language.Column;
import plim.language.Invocation;
import plim.language.Rerun;
import plim.language.Scalar;
import plim.language.Slip;
import plim.language.Value;
import plim.language.Values;
import plim.solver.algebra.Vectors;

/** The lags and trends that other programs choose in a Dickey-Fuller test. */
final class UnitRootSlips {
    private static final String OWN_LAG = " picks its own lag by AIC. Set `maxlag`, and `autolag=None`.";
    private static final String TSERIES =
            "That is what R's `adf.test` gives by default: it has a linear trend, and picks its own lag.";

    private UnitRootSlips() {}

    static List<Slip> ofDickeyFuller(Invocation call) {
        double[] x = complete(call.value("x"));
        int terms = switch (call.text("trend").toLowerCase(Locale.ROOT)) {
            case "none" -> 0;
            case "linear" -> 2;
            default -> 1;
        };
        String cause = "That is what statsmodels' `adfuller` gives when it" + OWN_LAG;
        return List.of(
                new Slip(
                        cause,
                        () -> chosen(call, x, terms, schwert(x.length, terms)).run("lags = chosen")),
                new Slip(
                        cause,
                        () -> chosen(call, x, terms, call.integer("lags")).run("lags = chosen")),
                new Slip(cause, () -> chosen(call, x, 1, schwert(x.length, 1)).run("adf(x, chosen)")),
                new Slip(TSERIES, () -> cubeRoot(call, x).run("adf(x, chosen, \"linear\")")));
    }

    static List<Slip> ofEngleGranger(Invocation call) {
        Value resid = call.rerun().run("ols(model).resid");
        double[] e = complete(resid);
        Column residuals = new Column(e);
        String cause = "That is what statsmodels' `coint` gives when it" + OWN_LAG;
        return List.of(
                new Slip(
                        "That has a constant in the regression that tests the residuals.",
                        () -> call.rerun().let("e", residuals).run("adf(e, lags)")),
                new Slip(
                        "That has a linear trend in the regression that tests the residuals, as R's `adf.test` always does.",
                        () -> call.rerun().let("e", residuals).run("adf(e, lags, \"linear\")")),
                new Slip(cause, () -> chosen(call, e, 0, schwert(e.length, 0)).run("lags = chosen")),
                new Slip(cause, () -> chosen(call, e, 0, call.integer("lags")).run("lags = chosen")),
                new Slip(
                        "That is what statsmodels' `adfuller` gives on the residuals: it adds a constant and" + OWN_LAG,
                        () -> chosen(call, e, 1, schwert(e.length, 1))
                                .let("e", residuals)
                                .run("adf(e, chosen)")),
                new Slip(TSERIES, () -> cubeRoot(call, e).let("e", residuals).run("adf(e, chosen, \"linear\")")));
    }

    private static double[] complete(Value series) {
        return Arrays.stream(Values.vector(series)).filter(Double::isFinite).toArray();
    }

    private static Rerun cubeRoot(Invocation call, double[] x) {
        return call.rerun().let("chosen", new Scalar((int) StrictMath.pow(x.length - 1, 1.0 / 3)));
    }

    /** The longest lag that statsmodels tries, by the rule of Schwert (1989). */
    private static int schwert(int n, int terms) {
        return Math.min(n / 2 - terms - 1, (int) Math.ceil(12 * StrictMath.pow(n / 100.0, 0.25)));
    }

    /**
     * The call with {@code chosen} for the lag of least AIC. All lags are compared on the rows that the longest leaves,
     * so each column in turn is taken out of the later ones and of the outcome.
     *
     * @param terms 0 for no constant, 1 for a constant, 2 for a trend too
     */
    private static Rerun chosen(Invocation call, double[] x, int terms, int longest) {
        int n = x.length - 1 - longest;
        call.budget().spend(4.0 * n * (longest + 4) * (longest + 4));
        List<double[]> columns = new ArrayList<>();
        List.of(
                        Vectors.filled(Math.max(0, n), 1),
                        IntStream.range(0, n).asDoubleStream().toArray())
                .stream()
                .limit(terms)
                .forEach(columns::add);
        columns.add(Arrays.copyOfRange(x, longest, x.length - 1));
        IntStream.rangeClosed(1, longest).forEach(lag -> columns.add(changes(x, longest - lag, n)));
        double[] left = changes(x, longest, n);
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int j = 0; j < columns.size(); j++) {
            double[] column = columns.get(j);
            double size = Vectors.dot(column, column);
            Vectors.addTo(left, -Vectors.dot(column, left) / size, column);
            for (double[] later : columns.subList(j + 1, columns.size())) {
                Vectors.addTo(later, -Vectors.dot(column, later) / size, column);
            }
            double aic = n * StrictMath.log(Vectors.dot(left, left)) + 2 * j;
            if (j >= terms && aic < least) {
                least = aic;
                best = j - terms;
            }
        }
        return call.rerun().let("chosen", new Scalar(best));
    }

    private static double[] changes(double[] x, int from, int n) {
        return IntStream.range(from, from + n).mapToDouble(t -> x[t + 1] - x[t]).toArray();
    }
}
