package plim.functions.plot;

import java.util.List;
import java.util.stream.IntStream;
import plim.language.Invocation;
import plim.plot.Chart;

/** The ends of one series' error bars or band. */
record SeriesLimits(PlottedSeries lower, PlottedSeries upper) {
    /** Reads {@code lower} and {@code upper}: none, or a pair for each of the series. */
    static List<SeriesLimits> of(Invocation call, List<PlottedSeries> series) {
        if (!call.has("lower") && !call.has("upper")) {
            return List.of();
        }
        List<PlottedSeries> lower = ends(call, "lower", series.size());
        List<PlottedSeries> upper = ends(call, "upper", series.size());
        return IntStream.range(0, series.size())
                .mapToObj(i -> new SeriesLimits(lower.get(i), upper.get(i)))
                .toList();
    }

    void drawBars(Chart chart, double[] x) {
        requireOrder(x);
        chart.errorBars(x, lower.numbers(x), upper.numbers(x));
    }

    /** The band runs through the given rows, in their order. */
    void drawBand(Chart chart, double[] x, int[] rows) {
        requireOrder(x);
        chart.band(
                PlottedSeries.picked(x, rows),
                PlottedSeries.picked(lower.numbers(x), rows),
                PlottedSeries.picked(upper.numbers(x), rows));
    }

    private static List<PlottedSeries> ends(Invocation call, String parameter, int count) {
        List<PlottedSeries> ends = PlottedSeries.of(call, parameter);
        if (ends.size() != count) {
            throw call.fault(
                    parameter,
                    "Give both `lower` and `upper`, each with "
                            + (count == 1 ? "one column." : count + " columns, one for each series."));
        }
        return ends;
    }

    private void requireOrder(double[] x) {
        double[] low = lower.numbers(x);
        double[] high = upper.numbers(x);
        for (int i = 0; i < x.length; i++) {
            if (low[i] > high[i]) {
                throw lower.fault("lies above `" + upper.name() + "` in row " + (i + 1) + ".");
            }
        }
    }
}
