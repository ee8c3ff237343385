package plim.plot;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** One series of a chart: pairs of values, and the way to draw them. */
final class Layer {
    /** Dots in one path do not darken where they overlap, so they are dealt out to several. */
    private static final int SHEETS = 4;

    enum Mark {
        POINTS,
        LINE,
        /** A line that is filled down to zero. */
        AREA,
        /** Bars that stand on zero. The horizontal values are their edges: left, right, left, right. */
        BARS,
        /** A faint rectangle between two corners. */
        BAND,
        /** Upright strokes with caps. The values come in pairs: the lower end, then the upper. */
        ERROR_BARS,
        /** A faint area between two curves. The values come in pairs: the lower curve's, then the upper's. */
        RIBBON
    }

    final Mark mark;
    final String name;
    private final double[] x;
    private final double[] y;

    Layer(Mark mark, String name, double[] x, double[] y) {
        if (x.length != y.length) {
            throw new IllegalArgumentException("A series has " + x.length + " x values and " + y.length + " y values");
        }
        this.mark = mark;
        this.name = name;
        this.x = x.clone();
        this.y = y.clone();
    }

    /** Error bars or a ribbon, which take the colour of the layer before them. */
    static Layer between(Mark mark, double[] x, double[] lower, double[] upper) {
        if (lower.length != x.length || upper.length != x.length) {
            throw new IllegalArgumentException("A series of " + x.length + " values needs as many limits");
        }
        return new Layer(
                mark,
                "",
                IntStream.range(0, 2 * x.length).mapToDouble(i -> x[i / 2]).toArray(),
                IntStream.range(0, 2 * x.length)
                        .mapToDouble(i -> (i % 2 == 0 ? lower : upper)[i / 2])
                        .toArray());
    }

    boolean isLimits() {
        return mark == Mark.ERROR_BARS || mark == Mark.RIBBON;
    }

    DoubleStream xs() {
        return IntStream.range(0, x.length).filter(this::shows).mapToDouble(i -> x[i]);
    }

    DoubleStream ys() {
        return IntStream.range(0, x.length).filter(this::shows).mapToDouble(i -> y[i]);
    }

    void draw(Svg svg, PlotArea frame, int colour, int dashes) {
        switch (mark) {
            case POINTS -> points(svg, frame, colour);
            case LINE -> svg.line(line(frame), colour, dashes);
            case AREA -> {
                double[] shown = xs().toArray();
                if (shown.length > 0) {
                    svg.area(
                            line(frame)
                                    .lineTo(frame.x(shown[shown.length - 1]), frame.y(0))
                                    .lineTo(frame.x(shown[0]), frame.y(0)),
                            colour,
                            0.1);
                }
                svg.line(line(frame), colour, dashes);
            }
            case BARS -> svg.area(bars(frame), colour, 0.8);
            case BAND ->
                svg.area(new Path().box(frame.x(x[0]), frame.y(y[0]), frame.x(x[1]), frame.y(y[1])), colour, 0.2);
            case ERROR_BARS -> svg.strokes(errorBars(frame), colour, 1.5, 0.9);
            case RIBBON -> svg.area(ribbon(frame), colour, 0.2);
        }
    }

    /** The sample of this layer in a legend, in a space 24 wide around the given height. */
    void drawKey(Svg svg, double left, double middle, int colour, int dashes) {
        switch (mark) {
            case POINTS, ERROR_BARS -> svg.dots(new Path().dot(left + 16, middle), colour, 7, 0.8);
            case LINE, AREA -> svg.line(new Path().moveTo(left, middle).lineTo(left + 24, middle), colour, dashes);
            case BARS, BAND, RIBBON ->
                svg.area(
                        new Path().box(left + 8, middle - 6, left + 24, middle + 6),
                        colour,
                        mark == Mark.BARS ? 0.8 : 0.2);
        }
    }

    private void points(Svg svg, PlotArea frame, int colour) {
        boolean few = x.length <= 100;
        for (int sheet = 0; sheet < SHEETS; sheet++) {
            Path dots = new Path();
            // Dots that coincide are drawn once, which bounds the size of a chart of very many.
            Set<Long> taken = new HashSet<>();
            double grain = x.length > 5000 ? 4 : 1;
            for (int i = sheet; i < x.length; i += SHEETS) {
                if (shows(i)
                        && taken.add(Math.round(frame.x(x[i]) / grain) << 16 | Math.round(frame.y(y[i]) / grain))) {
                    dots.dot(frame.x(x[i]), frame.y(y[i]));
                }
            }
            svg.dots(dots, colour, few ? 6 : 4, few ? 0.7 : x.length <= 2000 ? 0.5 : 0.3);
        }
    }

    /** A missing value leaves a gap. A step too short to see is joined with the next. */
    private Path line(PlotArea frame) {
        Path path = new Path();
        int drawn = 0;
        for (int i = 0; i < x.length; i++) {
            if (!shows(i)) {
                continue;
            }
            double step = Math.abs(frame.x(x[i]) - frame.x(x[drawn])) + Math.abs(frame.y(y[i]) - frame.y(y[drawn]));
            if (i == 0 || !shows(i - 1)) {
                path.moveTo(frame.x(x[i]), frame.y(y[i]));
                drawn = i;
            } else if (step >= 2 || i + 1 == x.length || !shows(i + 1)) {
                path.lineTo(frame.x(x[i]), frame.y(y[i]));
                drawn = i;
            }
        }
        return path;
    }

    private Path bars(PlotArea frame) {
        Path path = new Path();
        for (int i = 0; i + 1 < x.length; i += 2) {
            if (shows(i) && y[i] != 0) {
                path.box(frame.x(x[i]) + 0.5, frame.y(y[i]), frame.x(x[i + 1]) - 0.5, frame.y(0));
            }
        }
        return path;
    }

    private Path errorBars(PlotArea frame) {
        Path path = new Path();
        double cap = x.length <= 80 ? 3 : 0;
        for (int i = 0; i < x.length; i += 2) {
            if (shows(i) && shows(i + 1)) {
                double at = frame.x(x[i]);
                path.moveTo(at, frame.y(y[i])).lineTo(at, frame.y(y[i + 1]));
                for (int end = i; cap > 0 && end <= i + 1; end++) {
                    path.moveTo(at - cap, frame.y(y[end])).lineTo(at + cap, frame.y(y[end]));
                }
            }
        }
        return path;
    }

    /** Each run without a missing value is one shape: along the lower curve, and back along the upper. */
    private Path ribbon(PlotArea frame) {
        Path path = new Path();
        int start = 0;
        for (int end = 0; end <= x.length; end += 2) {
            if (end == x.length || !shows(end) || !shows(end + 1)) {
                if (start < end) {
                    path.moveTo(frame.x(x[start]), frame.y(y[start]));
                }
                for (int i = start + 2; i < end; i += 2) {
                    path.lineTo(frame.x(x[i]), frame.y(y[i]));
                }
                for (int i = end - 1; i > start; i -= 2) {
                    path.lineTo(frame.x(x[i]), frame.y(y[i]));
                }
                start = end + 2;
            }
        }
        return path;
    }

    private boolean shows(int i) {
        return Axis.canShow(x[i]) && Axis.canShow(y[i]);
    }
}
