package plim.plot;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import plim.plot.Layer.Mark;

/**
 * Series over two numeric axes, drawn in the order that they are added. A series with a name is in the legend. Pairs
 * with a missing or infinite value are left out.
 *
 * <pre>{@code new Chart("Scatter plot", labels).points("", x, y).line("OLS", x, fitted).svg()}</pre>
 */
public final class Chart {
    private final String kind;
    private final Labels labels;
    private final List<Layer> layers = new ArrayList<>();
    private double event = Double.NaN;

    /** Starts a chart. Its kind, such as "Scatter plot", opens the description that a screen reader gets. */
    public Chart(String kind, Labels labels) {
        this.kind = kind;
        this.labels = labels;
    }

    public Chart points(String name, double[] x, double[] y) {
        return add(new Layer(Mark.POINTS, name, x, y));
    }

    /** Joins the pairs in the given order. */
    public Chart line(String name, double[] x, double[] y) {
        return add(new Layer(Mark.LINE, name, x, y));
    }

    /** A line that is shaded down to zero. */
    public Chart area(String name, double[] x, double[] y) {
        return add(new Layer(Mark.AREA, name, x, y));
    }

    /** Bars of one width, each centred on its x. */
    public Chart bars(String name, double[] x, double[] heights, double width) {
        double[] edges = new double[2 * x.length];
        double[] tops = new double[2 * x.length];
        for (int i = 0; i < edges.length; i++) {
            edges[i] = x[i / 2] + (i % 2 == 0 ? -width : width) / 2;
            tops[i] = heights[i / 2];
        }
        return add(new Layer(Mark.BARS, name, edges, tops));
    }

    /** Error bars for the series that was added last. */
    public Chart errorBars(double[] x, double[] lower, double[] upper) {
        return add(Layer.between(Mark.ERROR_BARS, x, lower, upper));
    }

    /** A shaded band around the series that was added last. */
    public Chart band(double[] x, double[] lower, double[] upper) {
        return add(Layer.between(Mark.RIBBON, x, lower, upper));
    }

    /** Marks the time of an event by an upright line, and keeps in view the zero from which effects are measured. */
    public Chart event(double x) {
        event = x;
        return this;
    }

    Chart add(Layer layer) {
        layers.add(layer);
        return this;
    }

    public String svg() {
        boolean fromZero = layers.stream().anyMatch(layer -> layer.mark == Mark.BARS || layer.mark == Mark.AREA);
        ChartLegend legend = new ChartLegend(
                labels.title(), layers.stream().map(layer -> layer.name).toList());
        DoubleStream heights = Double.isNaN(event) ? ys() : DoubleStream.concat(ys(), DoubleStream.of(0));
        PlotArea frame = PlotArea.of(Axis.over(xs(), 7, false), Axis.over(heights, 5, fromZero), legend.bottom());
        Svg svg = new Svg(frame.chartHeight(), labels.title(), description());
        frame.draw(svg, labels);
        if (event > frame.across().low() && event < frame.across().high()) {
            svg.guide(new Path().moveTo(frame.x(event), frame.top()).lineTo(frame.x(event), frame.bottom()));
        }
        for (int i = 0; i < layers.size(); i++) {
            layers.get(i).draw(svg, frame, colour(i), dashes(i));
        }
        legend.draw(svg, (i, left, middle) -> layers.get(i).drawKey(svg, left, middle, colour(i), dashes(i)));
        return svg.close();
    }

    /** Limits take the colour of their series. */
    private int colour(int layer) {
        return (int) layers.subList(1, layer + 1).stream()
                .filter(under -> !under.isLimits())
                .count();
    }

    /** The first line is solid, whatever lies under it. */
    private int dashes(int layer) {
        return (int) layers.subList(0, layer).stream()
                .filter(under -> under.mark == Mark.LINE || under.mark == Mark.AREA)
                .count();
    }

    private String description() {
        String names = layers.stream()
                .map(layer -> layer.name)
                .filter(name -> !name.isEmpty())
                .collect(Collectors.joining(", "));
        return kind + "." + extent("Across", labels.x(), xs()) + extent("Up", labels.y(), ys())
                + (names.isEmpty() ? "" : " Shows " + names + ".");
    }

    private static String extent(String direction, String label, DoubleStream values) {
        DoubleSummaryStatistics range = values.summaryStatistics();
        return range.getCount() == 0
                ? ""
                : " " + direction + ": " + (label.isEmpty() ? "" : label + ", ") + "from "
                        + Axis.label(range.getMin(), 3) + " to " + Axis.label(range.getMax(), 3) + ".";
    }

    private DoubleStream xs() {
        return layers.stream().flatMapToDouble(Layer::xs);
    }

    private DoubleStream ys() {
        return layers.stream().flatMapToDouble(Layer::ys);
    }
}
