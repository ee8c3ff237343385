package plim.course.gradebook;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import plim.course.Points;

/**
 * A student's course grade so far, and how it came about.
 *
 * <p>A category's score is points earned over points possible, in the cells that count and are not dropped. The total
 * is {@code sum(weight × score) / sum(weight)} over the categories in which something counts.
 *
 * @param percent exact until it is rounded, halves up, to the two decimals that are shown and decide the letter; null
 *     while nothing counts
 */
public record Total(@Nullable BigFraction percent, String letter, List<Subtotal> subtotals) {

    /**
     * One category of a total.
     *
     * @param columns the positions of its columns in the gradebook
     * @param dropped the positions of those that were dropped as the lowest
     */
    public record Subtotal(
            Scheme.Category category,
            List<Integer> columns,
            List<Integer> dropped,
            BigFraction earned,
            BigFraction possible) {

        public boolean counts() {
            return possible.getNumerator().signum() > 0;
        }

        /** Null while nothing in the category counts. */
        public @Nullable BigFraction percent() {
            return counts() ? earned.multiply(100).divide(possible) : null;
        }

        /** The percentage to two decimals, or the empty text. */
        public String shown() {
            return Total.shown(percent());
        }
    }

    static Total of(Scheme scheme, List<GradeColumn> columns, List<Cell> cells) {
        List<Subtotal> subtotals = new ArrayList<>();
        var weighted = new Sum();
        var weights = new Sum();
        for (Scheme.Category category : scheme.groups()) {
            List<Integer> members = new ArrayList<>();
            for (int i = 0; i < columns.size(); i++) {
                if (scheme.holds(category, columns.get(i))) {
                    members.add(i);
                }
            }
            Subtotal subtotal = subtotal(category, members, cells);
            subtotals.add(subtotal);
            if (subtotal.counts()) {
                weighted.add(category.weight(), subtotal.earned(), subtotal.possible());
                weights.add(category.weight());
            }
        }
        if (weights.isZero()) {
            return new Total(null, "", subtotals);
        }
        BigFraction percent = weighted.percentOf(weights);
        return new Total(percent, scheme.letterFor(percent), subtotals);
    }

    /** The percentage, or the empty text. */
    public String shown() {
        return shown(percent);
    }

    /** The sum of the weights of the categories that count so far. */
    public BigFraction weightSoFar() {
        return subtotals.stream()
                .filter(Subtotal::counts)
                .map(subtotal -> subtotal.category().weight())
                .reduce(BigFraction.ZERO, BigFraction::add);
    }

    private static Subtotal subtotal(Scheme.Category category, List<Integer> members, List<Cell> cells) {
        List<Integer> counted = new ArrayList<>(members);
        counted.removeIf(i -> !cells.get(i).counts());
        List<Integer> dropped = Drops.choose(cells, counted, category.dropLowest());
        var earned = new Sum();
        var possible = new Sum();
        for (Integer i : counted) {
            if (!dropped.contains(i)) {
                earned.add(cells.get(i).points());
                possible.add(cells.get(i).possible());
            }
        }
        return new Subtotal(category, members, dropped, earned.value(), possible.value());
    }

    private static String shown(@Nullable BigFraction percent) {
        return percent == null ? "" : Points.rounded(percent);
    }
}
