package plim.functions.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import plim.functions.model.FormulaTerm;
import plim.language.Expr;
import plim.language.Invocation;
import plim.language.ListValue;
import plim.language.RecordValue;
import plim.language.Scalar;
import plim.language.ScriptException;
import plim.language.Value;
import plim.language.Values;
import plim.plot.Chart;

/** One of the values in a plot's argument, with its name in the legend. */
record PlottedSeries(String name, Value value, Expr source) {
    private static final int MOST = 8;

    /** Reads one value, a list of them named as they are written, or a record of them named by its keys. */
    static List<PlottedSeries> of(Invocation call, String parameter) {
        if (!call.has(parameter)) {
            return List.of();
        }
        Expr expr = call.expr(parameter).unbracketed();
        Value value = call.value(parameter);
        List<PlottedSeries> series = new ArrayList<>();
        if (value instanceof RecordValue named
                && !named.fields().values().stream().allMatch(Scalar.class::isInstance)) {
            named.fields().forEach((key, item) -> series.add(new PlottedSeries(key.replace('_', ' '), item, expr)));
        } else if (value instanceof ListValue list && !list.items().stream().allMatch(Scalar.class::isInstance)) {
            for (Value item : list.items()) {
                series.add(
                        expr instanceof Expr.ListOf written
                                ? new PlottedSeries(
                                        FormulaTerm.nameOf(written.items().get(series.size())),
                                        item,
                                        written.items().get(series.size()))
                                : new PlottedSeries(FormulaTerm.nameOf(expr) + " " + (series.size() + 1), item, expr));
            }
        } else {
            series.add(new PlottedSeries(FormulaTerm.nameOf(expr), value, expr));
        }
        if (series.size() > MOST) {
            throw call.fault(
                    parameter, "A plot can tell " + MOST + " series apart, and this has " + series.size() + ".");
        }
        return series;
    }

    double[] numbers() {
        try {
            return Values.vector(value);
        } catch (ScriptException fault) {
            throw fault.at(source.span());
        }
    }

    /** The numbers, which must be one for each x. */
    double[] numbers(double[] x) {
        double[] numbers = numbers();
        if (numbers.length != x.length) {
            throw fault("has " + numbers.length + " values, but the horizontal axis has " + x.length + ".");
        }
        return numbers;
    }

    /** Adds the complete pairs as a curve from left to right. */
    void drawCurve(Chart chart, double[] x, double[] y) {
        int[] order = leftToRight(x, y);
        chart.line(name, picked(x, order), picked(y, order));
    }

    /** The rows of the complete pairs, in the order of x. */
    static int[] leftToRight(double[] x, double[] y) {
        return IntStream.range(0, x.length)
                .filter(i -> !Double.isNaN(x[i] + y[i]))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> x[i]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    static double[] picked(double[] values, int[] rows) {
        return IntStream.of(rows).mapToDouble(i -> values[i]).toArray();
    }

    ScriptException fault(String predicate) {
        return new ScriptException(source.span(), "`" + name + "` " + predicate);
    }
}
