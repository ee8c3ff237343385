package plim.problem.check;

import java.util.Arrays;
import java.util.List;

/** How a part's key varies over the variants. */
public sealed interface Spread {
    String part();

    /**
     * The key of a number, or one entry of a matrix.
     *
     * @param entry such as {@code [2, 1]}, or empty for a number
     * @param values in ascending order, and at least one
     * @param copied the share of other variants' keys that earn full marks for this part
     */
    record Numbers(String part, String entry, double[] values, double copied) implements Spread {
        public double lowest() {
            return values[0];
        }

        public double median() {
            return Spread.median(values);
        }

        public double highest() {
            return values[values.length - 1];
        }
    }

    /** The right options of a choice, the commonest first. */
    record Options(String part, List<Count> counts) implements Spread {}

    record Count(String option, int variants) {}

    /** The median of any values, or 0 of none. */
    static double median(double[] values) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        return sorted.length == 0 ? 0 : sorted[(sorted.length - 1) / 2] / 2 + sorted[sorted.length / 2] / 2;
    }
}
