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
    private static final int NAME_LENGTH = 40;
    private static final double KEY = 30;

    private final String kind;
    private final Labels labels;
    private final List<Layer> layers = new ArrayList<>();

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

    Chart add(Layer layer) {
        layers.add(layer);
        return this;
    }

    public String svg() {
        boolean fromZero = layers.stream().anyMatch(layer -> layer.mark == Mark.BARS || layer.mark == Mark.AREA);
        List<Key> legend = legend();
        double top =
                legend.isEmpty() ? Svg.below(labels.title()) + 10 : legend.get(legend.size() - 1).middle + Svg.LINE;
        Frame frame = Frame.of(Axis.over(xs(), 7, false), Axis.over(ys(), 5, fromZero), top);
        Svg svg = new Svg(frame.chartHeight(), labels.title(), description());
        frame.draw(svg, labels);
        for (int i = 0; i < layers.size(); i++) {
            layers.get(i).draw(svg, frame, i, dashes(i));
        }
        for (Key key : legend) {
            layers.get(key.layer).drawKey(svg, key.left, key.middle, key.layer, dashes(key.layer));
            svg.text(key.left + KEY, key.middle + 4.5, "start", key.name);
        }
        return svg.close();
    }

    private record Key(int layer, String name, double left, double middle) {}

    private List<Key> legend() {
        List<Key> keys = new ArrayList<>();
        double left = 0;
        double middle = Svg.below(labels.title()) + Svg.LINE / 2;
        for (int i = 0; i < layers.size(); i++) {
            String name = Svg.shortened(layers.get(i).name, NAME_LENGTH);
            double width = KEY + Svg.CHARACTER * name.length();
            if (!name.isEmpty()) {
                if (left + width > Svg.WIDTH) {
                    left = 0;
                    middle += Svg.LINE;
                }
                keys.add(new Key(i, name, left, middle));
                left += width + Svg.LINE;
            }
        }
        return keys;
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
