package plim.plot;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The charts that take more than points and lines, each as SVG. */
public final class Charts {
    private static final int MOST_BINS = 100;
    private static final int BAR_NAME_LENGTH = 26;
    private static final double BAR_ROW = 26;

    /**
     * A named amount.
     *
     * @param value not negative; NaN draws no bar
     * @param shown the text at the bar's end, such as "62%"
     */
    public record Bar(String name, double value, String shown) {}

    private Charts() {}

    /** Counts in about 2 n^(1/3) bins (Rice's rule), with round edges. */
    public static String histogram(Labels labels, double[] values) {
        return histogram(labels, values, (int) Math.min(40, Math.max(5, 2 * StrictMath.cbrt(values.length))));
    }

    /** Counts in about so many bins with round edges. Bins of width 1 are centred on whole numbers, if all are whole. */
    public static String histogram(Labels labels, double[] values, int bins) {
        double[] sorted = DoubleStream.of(values).filter(Axis::canShow).sorted().toArray();
        if (sorted.length == 0) {
            return histogram(labels, sorted, 0, 1, 1);
        }
        double low = sorted[0];
        double high = sorted[sorted.length - 1];
        if (Axis.isPoint(low, high)) {
            double half = low == 0 ? 0.5 : Math.abs(low) / 20;
            return histogram(labels, sorted, low - 5 * half, low + 5 * half, 5);
        }
        BigDecimal step = Axis.roundStep((high - low) / Math.max(1, Math.min(bins, MOST_BINS)));
        if (step.doubleValue() <= 1 && DoubleStream.of(sorted).allMatch(value -> value == Math.rint(value))) {
            return histogram(labels, sorted, low - 0.5, high + 0.5, (int) (high - low) + 1);
        }
        BigDecimal first = new BigDecimal(low, MathContext.DECIMAL64).divide(step, 0, RoundingMode.FLOOR);
        BigDecimal last = new BigDecimal(high, MathContext.DECIMAL64).divide(step, 0, RoundingMode.CEILING);
        return histogram(
                labels,
                sorted,
                first.multiply(step).doubleValue(),
                last.multiply(step).doubleValue(),
                last.subtract(first).intValue());
    }

    /** Counts in equal bins over a fixed range. A bin includes its left edge; the end bins take all that lies beyond. */
    public static String histogram(Labels labels, double[] values, double from, double to, int bins) {
        double width = (to - from) / bins;
        double[] counts = new double[bins];
        for (double value : values) {
            if (Axis.canShow(value)) {
                // The nudge keeps 0.3 in the bin that starts at 3 * 0.1.
                counts[Math.max(0, Math.min(bins - 1, (int) ((value - from) / width + 1e-9)))]++;
            }
        }
        double[] centres = IntStream.range(0, bins)
                .mapToDouble(bin -> from + (bin + 0.5) * width)
                .toArray();
        return new Chart("Histogram", labels).bars("", centres, counts, width).svg();
    }

    /** Correlations at lags 1, 2, ..., with the band ±1.96 / sqrt(n) that white noise stays in 95% of the time. */
    public static String correlogram(Labels labels, double[] correlations, int observations) {
        double[] lags =
                IntStream.rangeClosed(1, correlations.length).asDoubleStream().toArray();
        double bound = 1.96 / Math.sqrt(observations);
        return new Chart("Correlogram", labels)
                .bars("", lags, correlations, 0.5)
                .add(new Layer(
                        Layer.Mark.BAND,
                        "95% band for white noise",
                        new double[] {0.5, lags.length + 0.5},
                        new double[] {-bound, bound}))
                .svg();
    }

    /**
     * One horizontal bar to a name.
     *
     * @param full the value of a bar of full length, such as 100; a larger value replaces it
     */
    public static String bars(String title, List<Bar> bars, double full) {
        double top = Svg.below(title);
        String description = bars.stream()
                .map(bar -> bar.name + ": " + bar.shown)
                .collect(Collectors.joining("; ", "Bar chart. ", "."));
        Svg svg = new Svg(top + BAR_ROW * bars.size() + 4, title, description);
        double left = 8
                + Svg.CHARACTER
                        * Math.min(
                                BAR_NAME_LENGTH,
                                bars.stream()
                                        .mapToInt(bar -> bar.name.length())
                                        .max()
                                        .orElse(0));
        double right = Svg.WIDTH
                - 8
                - Svg.CHARACTER
                        * Math.min(
                                12,
                                bars.stream()
                                        .mapToInt(bar -> bar.shown.length())
                                        .max()
                                        .orElse(0));
        double longest =
                bars.stream().mapToDouble(Bar::value).filter(Axis::canShow).reduce(full, Math::max);
        Path tracks = new Path();
        Path filled = new Path();
        for (int i = 0; i < bars.size(); i++) {
            Bar bar = bars.get(i);
            double middle = top + BAR_ROW * (i + 0.5);
            tracks.box(left, middle - 8, right, middle + 8);
            if (bar.value > 0 && Axis.canShow(bar.value)) {
                filled.box(left, middle - 8, left + (right - left) * bar.value / longest, middle + 8);
            }
            svg.text(left - 8, middle + 4.5, "end", Svg.shortened(bar.name, BAR_NAME_LENGTH));
            svg.text(right + 8, middle + 4.5, "start", Svg.shortened(bar.shown, 12));
        }
        svg.area(tracks, 0, 0.1);
        svg.area(filled, 0, 0.8);
        return svg.close();
    }
}
