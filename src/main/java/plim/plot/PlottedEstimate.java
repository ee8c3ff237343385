package plim.plot;

import java.util.stream.DoubleStream;

/** An estimate with the ends of its confidence interval. */
public record PlottedEstimate(double value, double lower, double upper) {
    public boolean covers(double truth) {
        return lower <= truth && truth <= upper;
    }

    DoubleStream extent() {
        return DoubleStream.of(value, lower, upper);
    }

    boolean canShow() {
        return extent().allMatch(Axis::canShow);
    }

    /** For a screen reader. */
    String inWords() {
        return Axis.label(value, 3) + ", from " + Axis.label(lower, 3) + " to " + Axis.label(upper, 3);
    }
}
