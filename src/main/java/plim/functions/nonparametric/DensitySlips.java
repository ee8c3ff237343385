package plim.functions.nonparametric;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import plim.language.Column;
import plim.language.Invocation;
import plim.language.RecordValue;
import plim.language.Scalar;
import plim.language.Slip;
import plim.language.Value;
import plim.language.Values;
import plim.solver.distribution.Normal;

/** What R's {@code density} gives. It bins the data and interpolates on a grid, which shows in the fourth digit. */
final class DensitySlips {
    /** R's default bandwidth. */
    static final String NRD0 = "0.9 * min(sd(x), (quantile(x, 0.75) - quantile(x, 0.25)) / 1.34) * count(x)^-0.2";

    private static final int POINTS = 512;

    private DensitySlips() {}

    static List<Slip> of(Invocation call) {
        String own = "That is what R's `density` gives with its own bandwidth. Set `bw`.";
        return List.of(
                new Slip(own, () -> onGrid(call, Values.number(call.rerun().run(NRD0)), true)),
                new Slip(own, () -> onGrid(call, Values.number(call.rerun().run(NRD0)), false)),
                call.slip("h = " + NRD0, own));
    }

    /** Before version 4.4, R spaced its kernel a little closer than its bins. */
    private static Value onGrid(Invocation call, double h, boolean oldSpacing) {
        double[] x = Arrays.stream(call.vector("x")).filter(Double::isFinite).toArray();
        double from = Arrays.stream(x).min().orElse(0) - 3 * h;
        double to = Arrays.stream(x).max().orElse(0) + 3 * h;
        double low = from - 4 * h;
        double step = (to + 4 * h - low) / (POINTS - 1);
        double[] bins = new double[POINTS];
        for (double value : x) {
            double place = (value - low) / step;
            bins[(int) place] += (1 - place % 1) / x.length;
            bins[(int) place + 1] += place % 1 / x.length;
        }
        double spacing = oldSpacing ? step * (2 * POINTS - 2) / (2 * POINTS - 1) : step;
        Normal kernel = new Normal(0, h);
        DoubleUnaryOperator atBin = bin -> {
            double sum = 0;
            for (int j = 0; j < POINTS; j++) {
                sum += bins[j] * kernel.density((bin - j) * spacing);
            }
            return sum;
        };
        double gap = (to - from) / (POINTS - 1);
        DoubleUnaryOperator printed = point -> between((from + point * gap - low) / step, atBin);
        double[] at = call.vector("at");
        call.budget().spend(200.0 * POINTS * at.length);
        double[] heights = Arrays.stream(at)
                .map(point -> between((point - from) / gap, printed))
                .toArray();
        return new RecordValue(Map.of("value", at.length == 1 ? new Scalar(heights[0]) : new Column(heights)));
    }

    private static double between(double place, DoubleUnaryOperator atWholeNumber) {
        double below = Math.floor(place);
        return (below + 1 - place) * atWholeNumber.applyAsDouble(below)
                + (place - below) * atWholeNumber.applyAsDouble(below + 1);
    }
}
