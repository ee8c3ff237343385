package plim.plot;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;

/** A range of values, with ticks at round numbers. */
record Axis(double low, double high, List<BigDecimal> ticks) {
    static final double TICK = 5;

    private static final double LARGEST = 1e300;
    private static final double MARGIN = 0.03;
    private static final int LONGEST_PLAIN_LABEL = 9;

    /**
     * Spans the values that can be drawn, with a little room at each end.
     *
     * @param intervals about how many spaces the ticks leave
     * @param fromZero whether bars stand on zero, which then needs no room beyond it
     */
    static Axis over(DoubleStream values, int intervals, boolean fromZero) {
        double[] drawn = values.filter(Axis::canShow).toArray();
        DoubleSummaryStatistics range =
                DoubleStream.of(drawn.length == 0 ? new double[] {0, 1} : drawn).summaryStatistics();
        double low = fromZero ? Math.min(0, range.getMin()) : range.getMin();
        double high = fromZero ? Math.max(0, range.getMax()) : range.getMax();
        double room = isPoint(low, high) ? Math.max(1, Math.abs(high) / 10) : MARGIN * (high - low);
        low -= fromZero && low == 0 ? 0 : room;
        high += room;
        boolean whole = DoubleStream.of(drawn).allMatch(value -> value == Math.rint(value));
        BigDecimal step = roundStep(Math.max(whole ? 1 : 0, (high - low) / intervals));
        List<BigDecimal> ticks = new ArrayList<>();
        BigDecimal tick =
                new BigDecimal(low).divide(step, 0, RoundingMode.CEILING).multiply(step);
        while (tick.doubleValue() <= high) {
            ticks.add(tick);
            tick = tick.add(step);
        }
        return new Axis(low, high, ticks);
    }

    static boolean canShow(double value) {
        return Math.abs(value) < LARGEST;
    }

    /** Whether two values differ by no more than rounding. */
    static boolean isPoint(double low, double high) {
        return high - low <= Math.max(1 / LARGEST, 1e-11 * Math.abs(high));
    }

    /** The nearest of 1, 2 and 5 times a power of ten. */
    static BigDecimal roundStep(double size) {
        int exponent = (int) Math.floor(StrictMath.log10(size));
        double leading = size / StrictMath.pow(10, exponent);
        int digit = leading < 1.5 ? 1 : leading < 3.2 ? 2 : leading < 7.1 ? 5 : 10;
        return BigDecimal.valueOf(digit).scaleByPowerOfTen(exponent).stripTrailingZeros();
    }

    /** A value to so many significant digits, and never fewer than its whole part has. */
    static String label(double value, int digits) {
        BigDecimal exact = new BigDecimal(value);
        int whole = exact.precision() - exact.scale();
        int kept = whole < LONGEST_PLAIN_LABEL ? Math.max(digits, whole) : digits;
        return label(exact.round(new MathContext(kept)).stripTrailingZeros());
    }

    static String label(BigDecimal value) {
        BigDecimal bare = value.stripTrailingZeros();
        String text = value.toPlainString();
        if (text.length() > LONGEST_PLAIN_LABEL) {
            int exponent = bare.precision() - bare.scale() - 1;
            String scientific = bare.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
            text = bare.signum() == 0 ? "0" : scientific.length() < text.length() ? scientific : text;
        }
        return text.replace('-', '−');
    }

    /** The length of the longest label, in characters. */
    int labelLength() {
        return ticks.stream().mapToInt(tick -> label(tick).length()).max().orElse(1);
    }

    /** Writes this as a horizontal axis: its ticks to {@code rules}, and as many labels as fit under them. */
    void drawAcross(Svg svg, Path rules, double left, double right, double y) {
        double needed = ticks.size() * Svg.CHARACTER * (labelLength() + 2);
        int every = (int) Math.max(1, Math.ceil(needed / (right - left)));
        for (int i = 0; i < ticks.size(); i++) {
            double x = place(ticks.get(i).doubleValue(), left, right);
            String label = label(ticks.get(i));
            rules.moveTo(x, y).lineTo(x, y + TICK);
            if (i % every == 0) {
                svg.text(Math.min(x, Svg.WIDTH - Svg.CHARACTER * label.length() / 2), y + Svg.LINE, "middle", label);
            }
        }
    }

    /** Where a value lies when the axis runs from one coordinate to another. */
    double place(double value, double from, double to) {
        return from + (value - low) / (high - low) * (to - from);
    }
}
