package plim.solver.nonparametric;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.KthSelector;
import plim.solver.Design;
import plim.solver.Effort;
import plim.solver.Standardized;

/** Finds the rows nearest to a point, by Euclidean distance after each variable is divided by its standard deviation. */
public final class Neighbors {
    /** Distances this close, in standard deviations, differ by rounding alone, as 0.3 - 0.2 and 0.2 - 0.1 do. */
    private static final double ROUNDING = 1e-11;

    private final double[][] x;
    private final double[] spreads;
    private final double tolerance;
    private final Effort effort;

    /** A row ties with the k-th nearest if its squared distance is larger by at most {@code tolerance}. */
    public Neighbors(Design x, double tolerance, Effort effort) {
        this.x = x.columns();
        this.spreads =
                x.variables().stream().mapToDouble(v -> Standardized.of(v).sd()).toArray();
        this.tolerance = tolerance;
        this.effort = effort;
    }

    /** The k nearest of at least k candidate rows, and all that tie with the last of them. */
    public int[] nearest(double[] point, int[] candidates, int k) {
        effort.spend((long) candidates.length * (x.length + 4));
        double[] squares = new double[candidates.length];
        for (int j = 0; j < x.length; j++) {
            for (int c = 0; c < squares.length; c++) {
                double gap = (x[j][candidates[c]] - point[j]) / spreads[j];
                squares[c] += gap * gap;
            }
        }
        double last = k == 1
                ? Arrays.stream(squares).min().orElseThrow()
                : new KthSelector().select(squares.clone(), null, k - 1);
        double reach = Math.sqrt(last + tolerance) + ROUNDING;
        return IntStream.range(0, squares.length)
                .filter(c -> squares[c] <= reach * reach)
                .map(c -> candidates[c])
                .toArray();
    }
}
