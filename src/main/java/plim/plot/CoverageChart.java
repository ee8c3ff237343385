package plim.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;

/** The intervals of many samples side by side, from the lowest estimate to the highest, against the truth. */
public final class CoverageChart {
    /** The share of intervals at each end that may run off the axis, so that a few wild ones do not flatten the rest. */
    private static final double CUT = 0.02;

    private static final int COVERS = 0;
    private static final int MISSES = 1;
    private static final int OWN = 2;

    /** Whose sample an interval comes from. */
    public enum Whose {
        OWN,
        CLASS,
        FURTHER
    }

    public record SampleInterval(PlottedEstimate estimate, Whose whose) {}

    private final Axis up;
    private final double truth;

    /** Charts from one object share their vertical axis, which is fitted to {@code all} of their intervals. */
    public CoverageChart(List<SampleInterval> all, double truth) {
        this.truth = truth;
        double[] lowers =
                all.stream().mapToDouble(one -> one.estimate.lower()).sorted().toArray();
        double[] uppers =
                all.stream().mapToDouble(one -> one.estimate.upper()).sorted().toArray();
        int cut = (int) (CUT * all.size());
        DoubleStream own =
                all.stream().filter(one -> one.whose == Whose.OWN).flatMapToDouble(one -> one.estimate.extent());
        double low = all.isEmpty() ? truth : lowers[cut];
        double high = all.isEmpty() ? truth : uppers[all.size() - 1 - cut];
        double room = (high - low) / 10;
        this.up = Axis.over(DoubleStream.concat(own, DoubleStream.of(truth, low - room, high + room)), 5, false);
    }

    public String svg(Labels labels, List<SampleInterval> intervals) {
        List<SampleInterval> sorted = new ArrayList<>(intervals);
        sorted.sort(Comparator.comparingDouble(one -> one.estimate.value()));
        boolean hasOwn = sorted.stream().anyMatch(one -> one.whose == Whose.OWN);
        ChartLegend legend =
                new ChartLegend(labels.title(), List.of("Covers", "Misses", hasOwn ? "Yours" : "", "Truth"));
        PlotArea frame = PlotArea.of(new Axis(-1, sorted.size(), List.of()), up, legend.bottom());
        Svg svg = new Svg(frame.chartHeight(), labels.title(), description(sorted));
        frame.draw(svg, labels);

        double width = Math.max(0.3, Math.min(2.5, 0.5 * (frame.x(1) - frame.x(0))));
        for (Whose whose : List.of(Whose.FURTHER, Whose.CLASS, Whose.OWN)) {
            for (boolean covers : List.of(true, false)) {
                Path strokes = new Path();
                Path dots = new Path();
                for (int i = 0; i < sorted.size(); i++) {
                    PlottedEstimate estimate = sorted.get(i).estimate;
                    if (sorted.get(i).whose == whose && estimate.covers(truth) == covers) {
                        strokes.moveTo(frame.x(i), y(frame, estimate.lower()))
                                .lineTo(frame.x(i), y(frame, estimate.upper()));
                        dots.dot(frame.x(i), y(frame, estimate.value()));
                    }
                }
                boolean own = whose == Whose.OWN;
                int colour = own ? OWN : covers ? COVERS : MISSES;
                double opacity = own ? 1 : whose == Whose.CLASS ? 0.9 : 0.4;
                svg.strokes(strokes, colour, own ? 4 : width, opacity);
                svg.dots(dots, colour, own ? 12 : 1.6 * width, opacity);
            }
        }
        svg.guide(new Path().moveTo(frame.left(), frame.y(truth)).lineTo(PlotArea.RIGHT, frame.y(truth)));
        legend.draw(svg, (series, left, middle) -> {
            if (series > OWN) {
                svg.guide(new Path().moveTo(left, middle).lineTo(left + 24, middle));
            } else {
                svg.dots(new Path().dot(left + 16, middle), series, series == OWN ? 12 : 7, 1);
            }
        });
        return svg.close();
    }

    private double y(PlotArea frame, double value) {
        return frame.y(Math.max(up.low(), Math.min(up.high(), value)));
    }

    private String description(List<SampleInterval> intervals) {
        long covering =
                intervals.stream().filter(one -> one.estimate.covers(truth)).count();
        return "Of " + intervals.size() + " intervals, " + covering + " cover the truth."
                + intervals.stream()
                        .filter(one -> one.whose == Whose.OWN)
                        .findFirst()
                        .map(one -> " Yours: " + one.estimate.inWords() + ".")
                        .orElse("");
    }
}
