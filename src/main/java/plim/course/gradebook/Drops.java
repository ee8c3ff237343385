package plim.course.gradebook;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Chooses the scores whose removal leaves a student the highest ratio of points earned to points possible. With unequal
 * points these need not be the lowest percentages.
 *
 * <p>This is Dinkelbach's method: at the current ratio q, drop the scores with the least {@code earned − q × possible},
 * and repeat while q rises. Only the choice is made in floating point.
 */
final class Drops {
    private Drops() {}

    /** At most {@code count} of the positions in {@code counted}. One score always stays, as does extra credit. */
    static List<Integer> choose(List<Cell> cells, List<Integer> counted, int count) {
        if (count == 0) {
            return List.of();
        }
        double[] earned = new double[cells.size()];
        double[] possible = new double[cells.size()];
        List<Integer> candidates = new ArrayList<>();
        for (int i : counted) {
            earned[i] = cells.get(i).points().doubleValue();
            possible[i] = cells.get(i).possible().doubleValue();
            if (possible[i] > 0) {
                candidates.add(i);
            }
        }
        int drops = Math.min(count, candidates.size() - 1);
        List<Integer> best = List.of();
        double bestRatio = -1;
        while (drops > 0) {
            double q = best.isEmpty() ? ratio(earned, possible, best) : bestRatio;
            candidates.sort(Comparator.comparingDouble(i -> earned[i] - q * possible[i]));
            List<Integer> next = List.copyOf(candidates.subList(0, drops));
            double nextRatio = ratio(earned, possible, next);
            if (nextRatio <= bestRatio) {
                break;
            }
            best = next;
            bestRatio = nextRatio;
        }
        return best;
    }

    private static double ratio(double[] earned, double[] possible, List<Integer> dropped) {
        double top = 0;
        double bottom = 0;
        for (int i = 0; i < earned.length; i++) {
            if (!dropped.contains(i)) {
                top += earned[i];
                bottom += possible[i];
            }
        }
        return top / bottom;
    }
}
