package plim.course.analytics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * The keys of one problem's number parts across a class, and the chance that a stranger's keys fit given answers.
 *
 * <p>Parts are seldom independent: a t ratio follows from an estimate and its standard error. So each further part's
 * chance is the larger of its chance alone and its chance given the earlier parts, which comes from the spread left by
 * a regression of its key on theirs, in levels or in logarithms. A part that the others determine adds no evidence.
 */
final class KeySpread {
    /** An answer fits a key within this share of it: the grader's default, and twice the rounding to four digits. */
    static final double TOLERANCE = 0.001;

    private static final int SPARE_STUDENTS = 4;

    /** The median of |z| for a standard normal z. */
    private static final double MEDIAN_DEVIATION = 0.6745;

    private final double[][] keys;
    private final double[][] sorted;
    private final List<Boolean> tied;
    private final Map<List<Integer>, double[]> spreads = new HashMap<>();

    /** {@code keys[student][part]} */
    KeySpread(double[][] keys) {
        this.keys = keys;
        this.sorted = IntStream.range(0, keys[0].length)
                .mapToObj(part ->
                        Stream.of(keys).mapToDouble(row -> row[part]).sorted().toArray())
                .toArray(double[][]::new);
        this.tied = Stream.of(sorted)
                .map(part -> DoubleStream.of(part).distinct().count() < part.length)
                .toList();
    }

    static KeySpread of(List<Coincidences.Numbers> students) {
        return new KeySpread(students.stream().map(Coincidences.Numbers::keys).toArray(double[][]::new));
    }

    static boolean fits(double answer, double key) {
        return Math.abs(answer - key) <= TOLERANCE * Math.abs(key);
    }

    /** The chance that a student's key for the part fits this answer, if their keys fit on the {@code given} parts. */
    double chance(int part, double answer, List<Integer> given) {
        double alone = alone(part, answer);
        if (given.isEmpty()) {
            return alone;
        }
        List<Integer> parts = new ArrayList<>(given);
        parts.add(part);
        double[] spread = spreads.computeIfAbsent(parts, key ->
                new double[] {spread(parts, value -> value), spread(parts, value -> StrictMath.log(Math.abs(value)))});
        double narrowest = Math.min(spread[0] / Math.abs(answer), spread[1]);
        double peak = 2 * TOLERANCE / (narrowest * Math.sqrt(2 * Math.PI));
        return peak < 1 ? Math.max(alone, peak) : 1;
    }

    /**
     * The density of keys near the answer, by the distance to its sqrt(n)-th neighbour, times the width that fits. Keys
     * on a grid, such as counts, have atoms instead, so it is never less than the share of other keys that fit.
     */
    private double alone(int part, double answer) {
        double[] ordered = sorted[part];
        int n = ordered.length;
        int neighbours = Math.min(n, (int) Math.ceil(Math.sqrt(n)) + 1);
        int found = Arrays.binarySearch(ordered, answer);
        int above = found < 0 ? -found - 1 : found;
        int below = above - 1;
        double reach = 0;
        int fitting = 0;
        for (int seen = 0; seen < n && (seen < neighbours || fitting == seen); seen++) {
            boolean up = below < 0 || (above < n && ordered[above] - answer < answer - ordered[below]);
            double key = up ? ordered[above++] : ordered[below--];
            reach = seen < neighbours ? Math.abs(key - answer) : reach;
            fitting += fits(answer, key) ? 1 : 0;
        }
        double smooth = (double) neighbours / n * TOLERANCE * Math.abs(answer) / reach;
        double chance = Math.max(smooth, (fitting - (tied.get(part) ? 0.0 : 1.0)) / n);
        return chance < 1 ? chance : 1;
    }

    /** A robust standard deviation of the last part's residuals on the others; 0, the cautious value, if unknown. */
    private double spread(List<Integer> parts, DoubleUnaryOperator scale) {
        int k = parts.size();
        double[][] rows = Stream.of(keys)
                .map(row -> parts.stream()
                        .mapToDouble(part -> scale.applyAsDouble(row[part]))
                        .toArray())
                .filter(row -> DoubleStream.of(row).allMatch(Double::isFinite))
                .toArray(double[][]::new);
        if (rows.length < k + SPARE_STUDENTS) {
            return 0;
        }
        RealVector outcome = new ArrayRealVector(
                Stream.of(rows).mapToDouble(row -> row[k - 1]).toArray());
        RealMatrix design = new Array2DRowRealMatrix(rows);
        design.setColumnVector(k - 1, new ArrayRealVector(rows.length, 1.0));
        RealVector fitted = design.operate(
                new SingularValueDecomposition(design).getSolver().solve(outcome));
        double[] misses = DoubleStream.of(outcome.subtract(fitted).toArray())
                .map(Math::abs)
                .sorted()
                .toArray();
        return misses[misses.length / 2] / MEDIAN_DEVIATION;
    }
}
